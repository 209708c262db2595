package school

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// The parser expects a full stop to be missing far less often than a child forgets one. So where
// it is in doubt, a cut is still made if a whole sentence is left on both sides.
const (
	sureCut  = 0.5
	faintCut = 0.01
)

// A story is what the splitter took for one sentence, and may be several without full stops.
type story struct {
	*Tutor
	text   string
	tokens []robustparse.Token
}

// A stretch is the tokens of a story from first up to end.
type stretch struct{ first, end int }

// isOpen reports whether the story lacks its last full stop.
func (s *story) isOpen() bool {
	kind := s.tokens[len(s.tokens)-1].Kind
	return kind == robustparse.KindWord || kind == robustparse.KindNumber
}

// sentence returns a stretch with the capital and the full stop that cutting gives it.
// It starts at the same offset, and is as long but for that full stop.
func (s *story) sentence(r stretch) string {
	text := s.text[s.tokens[r.first].From:s.tokens[r.end-1].To]
	if capital := letters.Capitalize(text); r.first > 0 && len(capital) == len(text) {
		text = capital
	}
	if r.end < len(s.tokens) || s.isOpen() {
		text += "."
	}
	return text
}

// parse returns nil if the stretch has other tokens when it stands alone.
func (s *story) parse(r stretch) *robustparse.Sentence {
	parse := s.check(s.sentence(r)).Parse
	if len(parse.Analyses) == 0 || len(parse.Tokens) < r.end-r.first {
		return nil
	}
	return parse
}

// cut returns the sentences of a stretch. Each part is parsed again, which shows what the whole hid.
func (s *story) cut(r stretch) []stretch {
	for _, at := range s.candidates(r) {
		left, right := stretch{r.first, at}, stretch{at, r.end}
		if at > r.first+1 && at < r.end-1 && s.isBetweenWords(at) && s.hasMainClause(left) && s.hasMainClause(right) {
			return append(s.cut(left), s.cut(right)...)
		}
	}
	return []stretch{r}
}

func (s *story) isBetweenWords(at int) bool {
	return s.tokens[at-1].Kind <= robustparse.KindNumber && s.tokens[at].Kind == robustparse.KindWord
}

// candidates returns the tokens at which a new sentence may start, likeliest first.
func (s *story) candidates(r stretch) (starts []int) {
	parse := s.parse(r)
	if parse == nil {
		return nil
	}
	a := &parse.Analyses[0]
	// Whoever writes no capitals or no last full stop has left out the others too.
	unmarked := s.isOpen() || !letters.StartsUpper(s.text)
	var loose []int
	for i := range r.end - r.first {
		if a.Words[i].Tag.Has(lexicon.Finite) && a.Words[i].Relation == robustparse.Fragment {
			start := 0
			for !a.Dominates(i, start) {
				start++
			}
			loose = append(loose, r.first+start)
		}
	}
	for _, suspect := range parse.Suspects {
		if suspect.Code == robustparse.CodeRunTogether && (suspect.Confidence >= sureCut || suspect.Confidence >= faintCut && (unmarked || len(loose) > 0)) {
			starts = append(starts, r.first+suspect.Word+1)
		}
	}
	if !unmarked {
		return starts
	}
	for i := r.first; i < r.end-1 && s.isOpen(); i++ {
		if s.isAndThen(i) {
			starts = append(starts, i)
		}
	}
	return append(starts, loose...)
}

// isAndThen reports whether token i starts the "en toen" with which children string a story together.
func (s *story) isAndThen(i int) bool {
	return s.tokens[i].Form == "en" && i+1 < len(s.tokens) && slices.Contains([]string{"toen", "daarna"}, s.tokens[i+1].Form)
}

// hasMainClause reports whether a stretch has a finite verb with a subject, outside any subordinate clause.
func (s *story) hasMainClause(r stretch) bool {
	parse := s.parse(r)
	if parse == nil {
		return false
	}
	a := &parse.Analyses[0]
	for i, w := range a.Words {
		if !w.Tag.Has(lexicon.Finite) || a.Dependent(i, robustparse.Subject) < 0 {
			continue
		}
		asks := w.Head >= 0 && a.Words[w.Head].Head < 0 && !a.Words[w.Head].Tag.Has(lexicon.Subordinating)
		if w.Head < 0 || asks {
			return true
		}
	}
	return false
}

// endMark returns a question mark for a stretch that is built as a question, or else a full stop.
func (s *story) endMark(r stretch) string {
	parse := s.parse(r)
	if parse == nil {
		return "."
	}
	a := &parse.Analyses[0]
	root := slices.IndexFunc(a.Words, func(w robustparse.Word) bool { return w.Head < 0 })
	if root == 0 && a.Dependent(0, robustparse.Subject) > 0 || a.Dependent(root, robustparse.Body) >= 0 && !a.Words[root].Tag.Has(lexicon.Subordinating) {
		return "?"
	}
	return "."
}

// missingStop returns the problem that a stretch does not end. It covers its last word and the first of the next.
func (s *story) missingStop(r stretch) Problem {
	last := s.tokens[r.end-1]
	f := check.Finding{From: last.From, To: last.To, Category: check.Punctuation, Confidence: 1}
	ended := last.Text + s.endMark(r)
	if f.Suggestions = []string{ended}; r.end < len(s.tokens) {
		next := s.tokens[r.end]
		f.To, f.Suggestions = next.To, []string{ended + s.text[last.To:next.From] + letters.Capitalize(next.Text)}
		if s.isAndThen(r.end) {
			then := s.tokens[r.end+1]
			f.To, f.Suggestions = then.To, []string{ended + " " + letters.Capitalize(then.Text), f.Suggestions[0] + " " + then.Text}
		}
	}
	f.Text = s.text[f.From:f.To]
	return Problem{Finding: f, Kind: kindSentences, sentence: s.sentence(r), tokens: s.tokens, word: r.end - 1}
}

// problems returns a problem for each missing full stop, and the errors of the sentences between them.
func (s *story) problems(sentences []stretch, goesOn bool) []Problem {
	var stops, problems []Problem
	for _, r := range sentences {
		if r.end < len(s.tokens) || s.isOpen() && !goesOn {
			stops = append(stops, s.missingStop(r))
		}
	}
	for _, r := range sentences {
		for _, p := range s.errors(s.sentence(r)) {
			p.offset = s.tokens[r.first].From
			p.From, p.To = p.From+p.offset, p.To+p.offset
			switch at := slices.IndexFunc(stops, func(stop Problem) bool { return stop.From < p.To && p.From < stop.To }); {
			case p.To > len(s.text): // it is about the full stop that was added
			case at >= 0:
				stops[at].Waiting = append(stops[at].Waiting, p)
			default:
				problems = append(problems, p)
			}
		}
	}
	return append(problems, stops...)
}

func (p *Problem) explainStop() []Step {
	steps := []Step{step("Welke zin is hier af?", "‘%s’. Die heeft een eigen onderwerp en een eigen persoonsvorm.", strings.TrimSuffix(p.sentence, "."))}
	if len(p.Suggestions) > 1 {
		steps = append(steps, step("Is ‘en’ nodig?", "Nee. Zonder ‘en’ leest je verhaal fijner."))
	}
	return append(steps, step(whichRule, "Aan het eind van een zin komt een punt, of een vraagteken als het een vraag is. De volgende zin begint met een hoofdletter."))
}

// judgeStop accepts any mark that ends a sentence, and a word that is spelled better along the way.
func (t *Tutor) judgeStop(p Problem, attempt string) (Verdict, string) {
	got := strings.Fields(attempt)
	sameWord := func(a, b string) bool {
		a, b = strings.ToLower(strings.TrimRight(a, ".?!")), strings.ToLower(strings.TrimRight(b, ".?!"))
		return a == b || t.lex.Known(a) && !t.lex.Known(b) && slices.Contains(append(respellings(b), slips(b)...), a)
	}
	for _, suggestion := range p.Suggestions {
		switch {
		case !slices.EqualFunc(got, strings.Fields(suggestion), sameWord):
		case strings.TrimRight(got[0], ".?!") == got[0]:
			return verdictWrong, "Bijna! Wat komt er aan het eind van een zin?"
		case len(got) > 1 && !letters.StartsUpper(got[1]):
			return verdictWrong, "Bijna! Waarmee begint de volgende zin?"
		default:
			return verdictRight, praise
		}
	}
	return verdictWrong, tryAgain
}
