package dictionary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// An Entry describes one lemma in one word class. Its texts are Dutch.
type Entry struct {
	Lemma   string `json:"lemma"`
	Class   string `json:"class"`             // werkwoord, eigennaam
	Article string `json:"article,omitempty"` // de, het or de/het
	New     bool   `json:"new,omitempty"`     // not listed: its forms follow by rule
	Guess   bool   `json:"guess,omitempty"`   // it may be no word at all; if it is, it probably goes like this
	// Forms has a Form for each spelling and tag, in the order of a paradigm.
	Forms         []Form   `json:"forms"`
	Morphemes     []string `json:"morphemes,omitempty"`
	Syllables     []string `json:"syllables,omitempty"`
	Pronunciation string   `json:"pronunciation,omitempty"` // in IPA, by rule, without stress
	Definitions   []string `json:"definitions,omitempty"`
	Synonyms      []string `json:"synonyms,omitempty"` // lemmas, the best first
}

// A Form is a member of a paradigm with the school term for its place.
type Form struct {
	Text  string      `json:"form"`
	Tag   lexicon.Tag `json:"tag"`
	Label string      `json:"label"`
	// Apart is how a main clause has a finite form of a separable verb: bel op, for opbel.
	Apart string `json:"apart,omitempty"`
}

// A Row is a line in the table of an entry's forms.
type Row struct {
	Label string
	Forms []string
}

// Table returns the forms by their label, without repeats. A separable verb
// stands apart (bel op), and a last row has the joined forms of a subclause.
func (e *Entry) Table() []Row {
	var rows []Row
	add := func(label, text string) {
		i := slices.IndexFunc(rows, func(r Row) bool { return r.Label == label })
		if i < 0 {
			i, rows = len(rows), append(rows, Row{Label: label})
		}
		if !slices.Contains(rows[i].Forms, text) {
			rows[i].Forms = append(rows[i].Forms, text)
		}
	}
	for _, f := range e.Forms {
		add(f.Label, cmp.Or(f.Apart, f.Text))
	}
	for _, f := range e.Forms {
		if f.Apart != "" {
			add("in een bijzin", f.Text)
		}
	}
	return rows
}

// Caveat returns what a reader must be told before an entry that is made by rule, or "".
func (e *Entry) Caveat() string {
	switch {
	case e.Guess:
		return "Dit is een gok. Als het woord bestaat, gaat het waarschijnlijk zo."
	case e.New:
		return "Dit woord staat niet in de woordenlijst; de vormen volgen uit de regels."
	}
	return ""
}

func className(tag lexicon.Tag) string {
	switch {
	case tag.Has(lexicon.Proper):
		return "eigennaam"
	case tag.Has(lexicon.Abbreviation):
		return "afkorting"
	}
	return tag.Class().Dutch()
}

// entry makes the entry of a lemma in the class of a tag, for a form of it.
func (d *Dictionary) entry(form, lemma string, tag lexicon.Tag) Entry {
	class := tag.Class()
	if tag.Has(lexicon.Proper) {
		class = lexicon.Special
	}
	e := Entry{
		Lemma: lemma, Class: className(tag),
		New:   !d.lex.Known(lemma) && !d.lex.Known(strings.ToLower(form)) && d.lex.Flags(lemma)&lexicon.Name == 0,
		Forms: []Form{{Text: lemma, Tag: tag, Label: "vorm"}}, Morphemes: d.morphemes(lemma), Syllables: d.hyphenator.Syllables(lemma),
	}
	if forms := d.labelled(lemma, d.lex.Forms(lemma, class)); class != lexicon.Special && len(forms) > 0 {
		e.Forms = forms
	}
	if class == lexicon.Verb {
		e.Forms = d.separate(lemma, e.Forms)
	}
	if class == lexicon.Noun {
		e.Article = article(e.Forms, lemma)
	}
	if spoken := triphone.Transcribe(lemma); len(spoken) > 0 && !tag.Has(lexicon.Abbreviation) && !strings.ContainsAny(lemma, "0123456789.") {
		e.Pronunciation = spoken[0]
	}
	e.Synonyms, e.Definitions = meaning(lemma, class)
	if e.New && len(e.Definitions) == 0 && !d.speller.Correct(lemma) && !d.speller.Correct(form) {
		e.Guess, e.Morphemes = true, nil
	}
	return e
}

func article(forms []Form, lemma string) string {
	var gender lexicon.Features
	for _, f := range forms {
		if f.Text == lemma {
			gender |= f.Tag.Features() & lexicon.Gender
		}
	}
	return map[lexicon.Features]string{lexicon.Common: "de", lexicon.Neuter: "het", lexicon.Gender: "de/het"}[gender]
}

// morphemes cuts a lemma at its seams; a new compound is first cut into its parts.
func (d *Dictionary) morphemes(lemma string) []string {
	parts := []string{lemma}
	if split := d.lex.Split(lemma); split != nil && len(d.lex.AppendSeams(nil, lemma)) == 0 {
		parts = split
	}
	var morphemes []string
	for i, part := range parts {
		part, link := strings.TrimSuffix(part, "-"), ""
		if bare, ok := strings.CutSuffix(part, "s"); ok && i+1 < len(parts) && d.lex.Frequency(bare) > d.lex.Frequency(part) {
			part, link = bare, "s"
		}
		from := 0
		for _, seam := range d.lex.AppendSeams(nil, part) {
			morphemes, from = append(morphemes, strings.Trim(part[from:seam.Offset], "-")), seam.Offset
		}
		morphemes = append(morphemes, part[from:], link)
	}
	return slices.DeleteFunc(morphemes, func(m string) bool { return m == "" })
}
