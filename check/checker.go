// Package check finds errors in Dutch text: text in, findings out.
//
// A [Checker] cuts a text into sentences and parses each once. Every [Rule] then
// reads the same tokens and the same parse, and reports a [Finding] with a
// confidence. Findings under the threshold are dropped, and where two compete
// for one place the surer stays. A false alarm costs more than a miss, so a rule
// that cannot tell says nothing.
package check

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spell"
)

// DefaultMinConfidence is the threshold when [Options] sets none.
const DefaultMinConfidence = 0.5

// Options configures a [Checker]. The zero value gives the defaults.
type Options struct {
	Words *lexicon.WordList  // the writer's own words
	Model *robustparse.Model // nil for the built-in model

	// Enable and Disable hold rule IDs and categories. An ID goes before a
	// category; what is in both lists is disabled.
	Enable, Disable []string

	// MinConfidence trades finds against false alarms: lower finds more.
	// It lies between 0 and 1, and 0 means [DefaultMinConfidence].
	MinConfidence float64
}

// A Checker finds errors. It is cheap to make, immutable and safe for concurrent use.
type Checker struct {
	lex           *lexicon.Lexicon
	speller       *spell.Speller
	parser        *robustparse.Parser
	rules         []Rule // those that are on
	minConfidence float64
}

// New returns a checker. It refuses an unknown rule or category and a threshold
// out of range, with an error in Dutch.
func New(o Options) (*Checker, error) {
	if !(o.MinConfidence >= 0 && o.MinConfidence <= 1) {
		return nil, fmt.Errorf("de zekerheid moet tussen 0 en 1 liggen, niet op %v", o.MinConfidence)
	}
	rules := Rules()
	for _, name := range slices.Concat(o.Enable, o.Disable) {
		isRule := slices.ContainsFunc(rules, func(r Rule) bool { return r.ID == name })
		if !isRule && !slices.Contains(Categories(), Category(name)) {
			return nil, fmt.Errorf("onbekende regel of categorie %q", name)
		}
	}
	lex := lexicon.Default()
	if o.Words != nil {
		lex = lex.With(o.Words)
	}
	parser := robustparse.New(lex)
	if o.Model != nil {
		parser = parser.WithModel(o.Model)
	}
	return &Checker{
		lex:           lex,
		speller:       spell.New(lex),
		parser:        parser,
		rules:         slices.DeleteFunc(rules, func(r Rule) bool { return !o.enables(r) }),
		minConfidence: cmp.Or(o.MinConfidence, DefaultMinConfidence),
	}, nil
}

func (o Options) enables(r Rule) bool {
	for _, name := range []string{r.ID, string(r.Category)} {
		if slices.Contains(o.Disable, name) {
			return false
		}
		if slices.Contains(o.Enable, name) {
			return true
		}
	}
	return !r.Off
}

// Lexicon returns the checker's lexicon, the writer's words included.
func (c *Checker) Lexicon() *lexicon.Lexicon { return c.lex }

// Parser returns the parser that the checker uses.
func (c *Checker) Parser() *robustparse.Parser { return c.parser }

// Check returns the findings of a text, ordered by place. They never overlap.
func (c *Checker) Check(text string) []Finding {
	var findings []Finding
	for _, s := range robustparse.Sentences(text) {
		for _, f := range c.CheckSentence(text[s.From:s.To]).Findings {
			findings = append(findings, f.Shift(s.From))
		}
	}
	return c.CheckAcross(text, findings)
}

// A Result is all that a checker makes of one sentence. Places count from the
// start of that sentence; see [Finding.Shift].
type Result struct {
	Parse    *robustparse.Sentence
	Findings []Finding // ordered by place
	Failed   bool      // a fault of ours cost this sentence its findings and analyses
}

// CheckSentence checks one sentence. The result depends on that string alone, so
// it can be cached. It does not panic.
func (c *Checker) CheckSentence(sentence string) (result *Result) {
	defer func() {
		if recover() != nil {
			result = &Result{Parse: &robustparse.Sentence{}, Failed: true}
		}
	}()
	p := c.newPass(sentence, robustparse.Tokenize(sentence))
	// A non-word costs the speller about as long as the parse takes, so an idle core may start on it.
	spelled := sync.OnceFunc(p.askSpeller)
	if p.mayHoldNonWord() {
		go func() {
			defer func() { _ = recover() }() // The call below panics too.
			spelled()
		}()
	}
	parse := c.parser.Parse(p.Tokens, 1)
	spelled()
	return &Result{Parse: parse, Findings: p.apply(parse)}
}

// apply runs the rules on a parsed sentence.
func (p *pass) apply(parse *robustparse.Sentence) []Finding {
	if len(parse.Tokens) == 0 {
		return nil
	}
	p.parse, p.best = parse, &parse.Analyses[0]
	for i := range p.rules {
		if p.rule = &p.rules[i]; p.rule.find != nil {
			p.rule.find(p)
		}
	}
	return resolve(p.sureFindings())
}
