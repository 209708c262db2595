// Package batch checks and fixes files on all cores, with results in the order
// of the input and only a few files in memory at a time.
package batch

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/settings"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	// maxPending bounds the bytes of the files in memory; a larger file is there alone.
	maxPending = 16 << 20
	// chunkSize is how many sentences a core takes at a time.
	chunkSize = 32
)

// A Batch says how files are to be checked.
type Batch struct {
	// Checker makes the checker for the files under some settings.
	Checker func(*settings.Settings) (*check.Checker, error)
	Stdin   io.Reader
	Ext     string // overrides each file's extension, if set
	Lines   bool   // each line is a paragraph
	Fix     bool   // make the sure fixes, in memory
	// Progress, if set, is told from any goroutine of more bytes that are done.
	Progress func(bytes int64)

	// cores lets as many chunks be checked at once as there are cores. More would
	// take turns, each with parser memory of its own.
	cores chan struct{}
}

// A Result is what came of one file.
type Result struct {
	Document *document.Document // nil if it could not be read or was passed over; after its fixes, if any
	Prose    *markup.Prose
	Findings []Finding // in the order of the source
	Original string    // the source before the fixes
	Fixed    int       // how many were made
	Notice   string    // why all or much of it was not checked, though nothing went wrong
	Err      error
}

// A Finding has its places in the prose.
type Finding struct {
	check.Finding
	Sentence robustparse.Span
	Sure     *markup.Edit // the fix in the source, if it may be made unseen
}

// Run yields a result for each file. Settings that give no checker yield one
// error, in place of the files under them.
func (b *Batch) Run(files iter.Seq[File]) iter.Seq[Result] {
	type job struct {
		size   int64
		result chan Result
	}
	return func(yield func(Result) bool) {
		b.cores = make(chan struct{}, runtime.GOMAXPROCS(0))
		var queue []job
		var pending int64
		next := func() bool {
			head := queue[0]
			queue, pending = queue[1:], pending-head.size
			return yield(<-head.result)
		}
		checkers := map[string]*check.Checker{}
		for file := range files {
			var checker *check.Checker
			if file.Err == nil {
				var seen bool
				if checker, seen = checkers[file.Settings.Path]; !seen {
					checker, file.Err = b.Checker(file.Settings)
					checkers[file.Settings.Path] = checker
				} else if checker == nil {
					continue
				}
			}
			for len(queue) > 0 && (len(queue) > 4*runtime.GOMAXPROCS(0) || pending+file.Size > maxPending) {
				if !next() {
					return
				}
			}
			j := job{file.Size, make(chan Result, 1)}
			queue, pending = append(queue, j), pending+file.Size
			go func() { j.result <- b.process(file, checker) }()
		}
		for len(queue) > 0 && next() {
		}
	}
}

func (b *Batch) process(file File, checker *check.Checker) (result Result) {
	defer func() {
		if fault := recover(); fault != nil {
			result = Result{Err: fmt.Errorf("%s: niet nagekeken door een fout in Meelezer (%v)", file.Path, fault)}
		}
	}()
	if file.Err != nil {
		return Result{Err: file.Err}
	}
	doc, err := document.Open(file.Path, b.Ext, b.Stdin)
	if err != nil {
		return Result{Err: err}
	}
	result = b.check(doc, checker, file)
	if b.Fix && result.Err == nil {
		if edits := sureEdits(result); len(edits) > 0 {
			fixed := *doc
			fixed.Source = markup.Apply(doc.Source, edits)
			result = b.check(&fixed, checker, File{})
			result.Fixed = len(edits)
		}
	}
	result.Original = doc.Source
	return result
}

// check checks a document, and reports the file's size as progress on the way.
func (b *Batch) check(doc *document.Document, checker *check.Checker, file File) Result {
	prose, err := doc.Prose(b.Lines)
	if err != nil {
		return Result{Err: err}
	}
	if file.Walked && prose.HasWords() && !isDutchProse(prose) {
		if b.Progress != nil {
			b.Progress(file.Size)
		}
		return Result{Notice: doc.Name + ": overgeslagen, want dit lijkt geen Nederlandse tekst; noem het bestand om het toch na te kijken"}
	}
	result := Result{Document: doc, Prose: prose}
	if why := notice(prose); why != "" {
		result.Notice = doc.Name + ": " + why
	}
	sentences := robustparse.Sentences(prose.Text)
	found, failed := b.checkSentences(checker, prose.Text, sentences, file.Size)
	if failed > 0 {
		result.Err = fmt.Errorf("%s: %d van de zinnen niet nagekeken door een fout in Meelezer", doc.Name, failed)
	}
	for _, f := range checker.CheckAcross(prose.Text, found) {
		if stands(checker, prose, f) {
			i, _ := slices.BinarySearchFunc(sentences, f.From, func(s robustparse.Span, at int) int { return cmp.Compare(s.To, at) })
			result.Findings = append(result.Findings, Finding{Finding: f, Sentence: sentences[min(i, len(sentences)-1)]})
		}
	}
	slices.SortStableFunc(result.Findings, func(f, g Finding) int { // Notes follow their paragraph in the prose.
		fromF, _ := prose.Source(f.From, f.To)
		fromG, _ := prose.Source(g.From, g.To)
		return cmp.Compare(fromF, fromG)
	})
	markSure(result)
	return result
}

func (b *Batch) checkSentences(checker *check.Checker, text string, sentences []robustparse.Span, size int64) (found []check.Finding, failed int64) {
	chunks := slices.Collect(slices.Chunk(sentences, chunkSize))
	perChunk := make([][]check.Finding, len(chunks))
	var taken, failures atomic.Int64
	var workers sync.WaitGroup
	for range min(len(chunks), runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := taken.Add(1) - 1; i < int64(len(chunks)); i = taken.Add(1) - 1 {
				b.cores <- struct{}{}
				for _, s := range chunks[i] {
					result := checker.CheckSentence(text[s.From:s.To])
					if result.Failed {
						failures.Add(1)
					}
					for _, f := range result.Findings {
						perChunk[i] = append(perChunk[i], f.Shift(s.From))
					}
				}
				if <-b.cores; b.Progress != nil {
					b.Progress(size / int64(len(chunks)))
				}
			}
		})
	}
	workers.Wait()
	return slices.Concat(perChunk...), failures.Load()
}
