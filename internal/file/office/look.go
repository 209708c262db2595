package office

import (
	"slices"
	"strings"
)

// A trait is a bit of formatting that matters to a checker.
type trait uint16

const (
	foreign   trait = 1 << iota // in another language than Dutch
	unproofed                   // marked as not to be checked
	hidden
	raised
	lowered
	code
	listed // an item of a list
	heading
	opensPage
)

// A look says of some traits whether text has them, and leaves the others to what it inherits.
type look struct{ said, on trait }

// say returns the look that says only whether text has a trait.
func say(t trait, on bool) look {
	if on {
		return look{t, t}
	}
	return look{said: t}
}

// with returns l, overruled by what over says.
func (l look) with(over look) look { return look{l.said | over.said, l.on&^over.said | over.on} }

// has reports whether the text has any of the traits.
func (l look) has(t trait) bool { return l.on&t != 0 }

func inLanguage(tag string) look {
	return say(foreign, tag != "" && !strings.HasPrefix(strings.ToLower(tag), "nl"))
}

// A style is a named look, which may build on another.
type style struct {
	look
	parent string
}

// A styleSheet holds a document's styles by their id.
type styleSheet map[string]style

// lookOf returns the look of a style, with all that it inherits.
func (s styleSheet) lookOf(id string) (l look) {
	const mostAncestors = 20 // They may go round in a circle.
	for n := 0; id != "" && n < mostAncestors; n++ {
		if l = s[id].with(l); isCodeStyle(id) {
			l = l.with(say(code, true))
		}
		if isHeadingStyle(id) {
			l = l.with(say(heading, true))
		}
		id = s[id].parent
	}
	return l
}

// restyle changes the look of a style.
func (s styleSheet) restyle(id string, l look) { s[id] = style{s[id].with(l), s[id].parent} }

// forgetLanguage takes the language out of the style that all text starts from:
// too many Dutch documents keep their template's English.
func (s styleSheet) forgetLanguage(id string) {
	base := s[id]
	base.said, base.on = base.said&^foreign, base.on&^foreign
	s[id] = base
}

var styleSpaces = strings.NewReplacer("_20_", "", "_", "", " ", "")

// isHeadingStyle knows the names that Word and LibreOffice store in any language.
func isHeadingStyle(name string) bool {
	name = strings.ToLower(name)
	return strings.HasPrefix(name, "heading") || name == "title" || name == "subtitle"
}

// isCodeStyle knows the styles that Word, LibreOffice and Pandoc give to code.
func isCodeStyle(name string) bool {
	return slices.Contains([]string{"code", "sourcecode", "verbatimchar", "htmlcode", "htmlpreformatted",
		"html-code", "html-voorafopgemaakt", "preformattedtext", "sourcetext", "teletype"}, strings.ToLower(styleSpaces.Replace(name)))
}
