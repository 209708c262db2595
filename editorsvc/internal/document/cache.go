package document

import (
	"sync"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A cache holds what is known of each sentence, by its text, so that a sentence
// that moves or comes back is not parsed again.
type cache struct {
	mu      sync.Mutex
	entries map[string]entry
	bytes   int // of the keys
}

type entry struct {
	checked  bool
	findings []check.Finding
	result   *check.Result         // nil unless the parse was kept
	wide     *robustparse.Sentence // a parse that was asked for n analyses
	n        int
}

func (c *cache) get(sentence string) entry {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries[sentence]
}

func (c *cache) put(sentence string, e entry) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.entries == nil {
		c.entries = map[string]entry{}
	}
	if _, ok := c.entries[sentence]; !ok {
		c.bytes += len(sentence)
	}
	c.entries[sentence] = e
}

// prune forgets the sentences that are not in the text. It waits until they are
// a fair part of the cache, which makes its cost constant for each sentence.
func (c *cache) prune(text *tree) {
	const slack = 2048
	c.mu.Lock()
	defer c.mu.Unlock()
	size := text.total()
	if c.bytes <= size.bytes+size.bytes/4+slack {
		return
	}
	old := c.entries
	c.entries, c.bytes = make(map[string]entry, size.segments), 0
	for p := range text.places(0, size.bytes, anyState) {
		if e, ok := old[p.sentence()]; ok {
			delete(old, p.sentence())
			c.entries[p.sentence()], c.bytes = e, c.bytes+len(p.sentence())
		}
	}
}

// Check returns the best parse and the findings of any sentence, with places that
// count from its start. The result is shared: do not change it. Calls of Check
// and Parse may run at the same time as each other.
func (d *Document) Check(sentence string) *check.Result {
	if known := d.cache.get(sentence).result; known != nil {
		return known
	}
	return d.check(sentence, true)
}

// found returns the findings of [Document.Check].
func (d *Document) found(sentence string) []check.Finding {
	if e := d.cache.get(sentence); e.checked {
		return e.findings
	}
	return d.check(sentence, !d.Thrifty()).Findings
}

func (d *Document) check(sentence string, keepParse bool) *check.Result {
	if d.Abandoned() {
		return &check.Result{Parse: &robustparse.Sentence{}}
	}
	var result *check.Result
	d.Schedule(func() { result = d.checker.CheckSentence(sentence) })
	e := d.cache.get(sentence)
	if e.checked, e.findings = true, result.Findings; keepParse {
		e.result = result
	}
	d.cache.prune(d.tree) // a caller may try sentences without end, and never edit
	d.cache.put(sentence, e)
	if d.OnCheck != nil {
		d.OnCheck(result)
	}
	return result
}

// Parse returns up to n analyses of any sentence. The result is shared: do not change it.
func (d *Document) Parse(sentence string, n int) *robustparse.Sentence {
	if n <= 1 || d.Abandoned() {
		return d.Check(sentence).Parse
	}
	e := d.cache.get(sentence)
	if e.n != n {
		d.Schedule(func() { e.wide, e.n = d.checker.Parser().Parse(robustparse.Tokenize(sentence), n), n })
		d.cache.put(sentence, e)
	}
	return e.wide
}

// Lexicon returns the lexicon with the writer's own words.
func (d *Document) Lexicon() *lexicon.Lexicon { return d.checker.Lexicon() }
