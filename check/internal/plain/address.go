package plain

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// maxMixed bounds the sentences that get advice at one time, since each must be parsed for its fix.
const maxMixed = 20

// A Voice is one way to name the reader or the writer.
type Voice struct {
	Form  string // what the spreadsheet converts to
	words wordset.Set
}

// The voices that a text should not mix.
var (
	Readers = [2]Voice{{"u", wordset.Of(`u uw uzelf`)}, {"je", wordset.Of(`je jij jou jouw jezelf`)}}
	Writers = [2]Voice{{"wij", wordset.Of(`wij we`)}, {"ik", wordset.Of(`ik`)}}
)

// correspondence holds what the writer of a letter does. A person may well say both "ik" and "wij",
// but not for these: then one sender has two voices.
var correspondence = wordset.Of(`verzoeken vragen ontvangen informeren sturen toesturen bevestigen danken bedanken hopen vertrouwen meedelen delen wijzen
	verwijzen berichten schrijven adviseren uitnodigen nodigen besluiten beoordelen behandelen contact willen`)

// A Mixed is a sentence in the voice that a text uses less.
type Mixed struct {
	robustparse.Span                    // its first pronoun in that voice
	Edits            []spreadsheet.Edit // nil if the spreadsheet cannot convert it
}

// Mixes returns the voice that a text mostly uses, and the first sentences in the other one.
// all says whether those are all of them. Quotations have voices of their own.
func Mixes(parser *robustparse.Parser, lex *lexicon.Lexicon, text string, tokens []robustparse.Token, voices [2]Voice) (usual Voice, mixed []Mixed, all bool) {
	uses := usesOf(lex, text, tokens, voices)
	rarer := 1
	if len(uses[0]) == 0 || len(uses[1]) == 0 {
		return usual, nil, true
	}
	if len(uses[0]) < len(uses[1]) || len(uses[0]) == len(uses[1]) && uses[1][0].From < uses[0][0].From {
		rarer = 0
	}
	usual, left := voices[1-rarer], uses[rarer]
	for _, s := range robustparse.Sentences(text) {
		if len(left) == 0 || len(mixed) == maxMixed {
			break
		}
		if left[0].From >= s.To {
			continue
		}
		sheet := spreadsheet.New(lex, spreadsheet.Using(parser), spreadsheet.Document{Text: text[s.From:s.To]})
		edits, _ := sheet.Change(spreadsheet.Change{Convert: usual.Form}) // A refusal only costs the fix.
		for i := range edits {
			edits[i].From += s.From
			edits[i].To += s.From
		}
		mixed = append(mixed, Mixed{left[0], edits})
		for len(left) > 0 && left[0].From < s.To {
			left = left[1:]
		}
	}
	return usual, mixed, len(left) == 0
}

// usesOf returns the places of each voice outside quotations.
func usesOf(lex *lexicon.Lexicon, text string, tokens []robustparse.Token, voices [2]Voice) (uses [2][]robustparse.Span) {
	ofWriter := voices[0].Form == Writers[0].Form
	quoted := false
	for i, t := range tokens {
		spaced := i == 0 || tokens[i-1].To < t.From
		if i > 0 && strings.Count(text[tokens[i-1].To:t.From], "\n") > 1 {
			quoted = false
		}
		if slices.Contains([]string{`"`, "“", "”", "„", "‘", "’", "'", "«", "»"}, t.Text) {
			quoted = spaced || tokens[i-1].Text == "(" || tokens[i-1].Text == ":"
		}
		// After a number, "u" is an hour; before a bracket or a dot, the label of an item.
		isLabel := t.Text == "u" && i > 0 && tokens[i-1].Kind == robustparse.KindNumber || i+1 < len(tokens) && tokens[i+1].Text == ")" && len(t.Text) == 1
		for v, voice := range voices {
			if len(t.Form) < 7 && voice.words[strings.ToLower(t.Form)] && !quoted && !isLabel && (!ofWriter || writesLetter(lex, tokens, i)) {
				uses[v] = append(uses[v], robustparse.Span{From: t.From, To: t.To})
			}
		}
	}
	return uses
}

// writesLetter reports whether the pronoun at token i does what a correspondent does, to a reader who is called "u".
func writesLetter(lex *lexicon.Lexicon, tokens []robustparse.Token, i int) bool {
	const reach = 8
	acts, toReader := false, false
	for j := max(i-1, 0); j < min(i+reach, len(tokens)) && (j <= i || tokens[j].Text != "."); j++ {
		word := strings.ToLower(tokens[j].Form)
		toReader = toReader || Readers[0].words[word]
		acts = acts || slices.ContainsFunc(lex.AppendReadings(nil, word), func(r lexicon.Reading) bool { return correspondence[r.Lemma] })
	}
	return acts && toReader
}
