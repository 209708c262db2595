package lexicon

import (
	"fmt"
	"strings"
)

// A Tag is a part-of-speech tag of the Corpus Gesproken Nederlands (CGN), such
// as WW(pv,tgw,ev). Its number is stable across releases; 0 is no tag.
type Tag uint16

// NumTags is one more than the highest Tag.
const NumTags = len(tagNames)

// A Class is a word class: the part of a tag before the bracket.
type Class uint8

// The word classes. The zero Class belongs to the zero Tag.
const (
	Noun Class = iota + 1
	Adjective
	Verb
	Numeral
	Pronoun
	Article
	Preposition
	Conjunction
	Adverb
	Interjection
	Special
	Punctuation
)

var classNames = [...]struct{ cgn, dutch string }{
	Noun:         {"N", "zelfstandig naamwoord"},
	Adjective:    {"ADJ", "bijvoeglijk naamwoord"},
	Verb:         {"WW", "werkwoord"},
	Numeral:      {"TW", "telwoord"},
	Pronoun:      {"VNW", "voornaamwoord"},
	Article:      {"LID", "lidwoord"},
	Preposition:  {"VZ", "voorzetsel"},
	Conjunction:  {"VG", "voegwoord"},
	Adverb:       {"BW", "bijwoord"},
	Interjection: {"TSW", "tussenwerpsel"},
	Special:      {"SPEC", "bijzonder woord"},
	Punctuation:  {"LET", "leesteken"},
}

// String returns the CGN name of the class, such as WW.
func (c Class) String() string { return classNames[c].cgn }

// Dutch returns the school term for the class, such as "werkwoord".
func (c Class) Dutch() string { return classNames[c].dutch }

var tagByName, tagClasses, tagFeatures = indexTags()

func indexTags() (byName map[string]Tag, classes [NumTags]Class, features [NumTags]Features) {
	byName = make(map[string]Tag, NumTags)
	for t := 1; t < NumTags; t++ {
		byName[tagNames[t]] = Tag(t)
		head, values, _ := strings.Cut(strings.TrimSuffix(tagNames[t], ")"), "(")
		for c, name := range classNames {
			if name.cgn == head {
				classes[t] = Class(c)
			}
		}
		features[t] = featuresOf(classes[t], values)
	}
	return byName, classes, features
}

// ParseTag returns the tag with the given CGN name.
func ParseTag(name string) (Tag, bool) {
	t, ok := tagByName[name]
	return t, ok
}

// MustTag is ParseTag for names written in a program: it panics on an unknown one.
func MustTag(name string) Tag {
	t, ok := ParseTag(name)
	if !ok {
		panic("lexicon: unknown tag " + name)
	}
	return t
}

// String returns the CGN name of the tag, or "" for the zero Tag.
func (t Tag) String() string { return tagNames[t] }

// Class returns the word class of the tag.
func (t Tag) Class() Class { return tagClasses[t] }

// Features returns all that the tag says besides its class.
func (t Tag) Features() Features { return tagFeatures[t] }

// Has reports whether the tag has all of f.
func (t Tag) Has(f Features) bool { return tagFeatures[t]&f == f }

// Any reports whether the tag has at least one of f.
func (t Tag) Any(f Features) bool { return tagFeatures[t]&f != 0 }

// MarshalText writes the CGN name, so that JSON holds names and not numbers.
func (t Tag) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads a CGN name; the empty text is the zero Tag.
func (t *Tag) UnmarshalText(text []byte) error {
	tag, ok := ParseTag(string(text))
	if !ok && len(text) > 0 {
		return fmt.Errorf("onbekend woordsoortlabel %q", text)
	}
	*t = tag
	return nil
}
