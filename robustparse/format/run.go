package format

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	// maxLineTokens bounds a sentence that the input, not the splitter, has marked off.
	maxLineTokens = 1000
	// batchTokens is enough work to make handing it to another core worth while.
	batchTokens = 200
)

// Options say how texts are parsed and written.
type Options struct {
	Parser    *robustparse.Parser
	Lexicon   *lexicon.Lexicon
	Format    Format
	N         int  // how many analyses to show; 0 is 1
	Lines     bool // each line is one sentence
	Tokenized bool // and its tokens have spaces between them
	// Workers has a place for each batch that may be parsed at a time. Runs that share it take
	// turns. If nil, the run has a place for each core.
	Workers chan struct{}
}

// A Run parses texts side by side and writes them in the order in which they were added.
// Its memory does not grow with the number of texts. Its methods are for one goroutine.
type Run struct {
	opts    Options
	ctx     context.Context
	pending []chan func() error // the steps still to take, oldest first
	err     error

	stream *document // nil if each text has its own files
	create func(name string) (io.WriteCloser, error)
}

// A document is one output in the making.
type document struct {
	w          io.Writer
	id         string
	paragraphs int
	held       []*sentence // for a format that writes all at once
}

// ToStream starts a run that writes all its texts to w as one document.
func ToStream(ctx context.Context, opts Options, w io.Writer) *Run {
	r := ToFiles(ctx, opts, nil)
	r.stream = &document{w: w, id: "meelezer"}
	r.then(func() error { return r.begin(r.stream) })
	return r
}

// ToFiles starts a run that writes each text to the file NAME.EXT, or for Alpino XML and SVG each
// sentence to NAME/NUMBER.EXT.
func ToFiles(ctx context.Context, opts Options, create func(name string) (io.WriteCloser, error)) *Run {
	if opts.Workers == nil {
		opts.Workers = make(chan struct{}, runtime.GOMAXPROCS(0))
	}
	return &Run{opts: opts, ctx: ctx, create: create}
}

// Add parses a text; it may return before all of it is written. After an error the run is over.
func (r *Run) Add(name, text string) error {
	doc := r.stream
	if doc == nil && r.opts.Format.single == nil {
		doc = &document{id: xmlID(name)}
		var file io.WriteCloser
		r.then(func() (err error) {
			if file, err = r.create(name + r.opts.Format.extension); err != nil {
				return err
			}
			doc.w = file
			return r.begin(doc)
		})
		defer r.then(func() error {
			if err := r.end(doc); err != nil {
				return err
			}
			return file.Close()
		})
	} else if doc == nil {
		doc = &document{}
	}
	var batch []*sentence
	size, position, spans := 0, 0, r.split(text)
	for i, span := range spans {
		if position++; position == 1 {
			doc.paragraphs++
		}
		s := &sentence{
			lex: r.opts.Lexicon, source: name, number: i + 1, document: doc.id, paragraph: doc.paragraphs, position: position,
			last: i+1 == len(spans) || hasBlankLine(text[span.To:spans[i+1].From]),
		}
		if s.Tokens = r.tokenize(text[span.From:span.To]); len(s.Tokens) > maxLineTokens {
			r.then(func() error { return s.errorf("meer dan %d woorden en leestekens op één regel", maxLineTokens) })
			break
		}
		if s.last {
			position = 0
		}
		if batch, size = append(batch, s), size+len(s.Tokens); size >= batchTokens || i+1 == len(spans) {
			r.start(doc, batch)
			batch, size = nil, 0
		}
		if r.err != nil {
			break
		}
	}
	return r.err
}

// Close writes what is left and returns the first error of the run.
func (r *Run) Close() error {
	if r.stream != nil {
		r.then(func() error { return r.end(r.stream) })
	}
	r.drain(0)
	return r.err
}

func (r *Run) split(text string) []robustparse.Span {
	if !r.opts.Lines && !r.opts.Tokenized {
		return robustparse.Sentences(text)
	}
	var spans []robustparse.Span
	at := 0
	for line := range strings.Lines(text) {
		if len(robustparse.Sentences(line)) > 0 {
			spans = append(spans, robustparse.Span{From: at, To: at + len(strings.TrimRight(line, "\r\n"))})
		}
		at += len(line)
	}
	return spans
}

func (r *Run) tokenize(text string) []robustparse.Token {
	if r.opts.Tokenized {
		return robustparse.Pretokenized(text)
	}
	tokens := robustparse.Tokenize(text)
	for i, t := range tokens {
		if strings.ContainsFunc(t.Text, unicode.IsSpace) { // No format has room for the line end in a broken word.
			tokens[i].Text = t.Form
		}
	}
	return tokens
}

func hasBlankLine(gap string) bool {
	return strings.Count(gap, "\n") > 1 || strings.Count(gap, "\r") > 1 || strings.ContainsAny(gap, "\f\u2029")
}

// start has a batch parsed as soon as a worker is free, and queues the writing of it.
func (r *Run) start(doc *document, batch []*sentence) {
	done := make(chan func() error, 1)
	r.opts.Workers <- struct{}{}
	go func() {
		defer func() { <-r.opts.Workers }()
		done <- r.parse(doc, batch)
	}()
	r.enqueue(done)
}

// parse does the work on a batch, and returns the step that writes it.
func (r *Run) parse(doc *document, batch []*sentence) (write func() error) {
	var current *sentence
	defer func() {
		if fault := recover(); fault != nil {
			write = func() error { return current.errorf("interne fout bij het ontleden: %v", fault) }
		}
	}()
	var out []byte
	for _, current = range batch {
		if r.ctx.Err() != nil {
			return r.ctx.Err
		}
		current.Analyses = r.opts.Parser.Parse(current.Tokens, max(r.opts.N, 1)).Analyses
		if r.opts.Format.sentence != nil && !r.perSentence() {
			out = r.opts.Format.sentence(out, current)
		}
	}
	return func() (err error) {
		switch {
		case r.perSentence():
			err = r.writeSingles(batch)
		case r.opts.Format.whole != nil:
			doc.held = append(doc.held, batch...)
		default:
			_, err = doc.w.Write(out)
		}
		return err
	}
}

func (r *Run) perSentence() bool { return r.stream == nil && r.opts.Format.single != nil }

func (r *Run) writeSingles(batch []*sentence) error {
	for _, s := range batch {
		file, err := r.create(fmt.Sprintf("%s/%d%s", s.source, s.number, r.opts.Format.extension))
		if err != nil {
			return err
		}
		_, err = file.Write(r.opts.Format.single(s))
		if err = cmp.Or(err, file.Close()); err != nil {
			return err
		}
	}
	return nil
}

func (r *Run) begin(doc *document) error {
	if r.opts.Format.header == nil {
		return nil
	}
	_, err := io.WriteString(doc.w, r.opts.Format.header(doc.id))
	return err
}

func (r *Run) end(doc *document) error {
	tail := []byte(r.opts.Format.footer)
	if r.opts.Format.whole != nil {
		tail = r.opts.Format.whole(doc.held)
	}
	_, err := doc.w.Write(tail)
	return err
}

// then queues a step that needs no parsing.
func (r *Run) then(step func() error) {
	done := make(chan func() error, 1)
	done <- step
	r.enqueue(done)
}

// enqueue lets the workers get a few batches ahead, so that one slow sentence idles nobody.
func (r *Run) enqueue(done chan func() error) {
	r.pending = append(r.pending, done)
	r.drain(8 * cap(r.opts.Workers))
}

// drain takes the steps that are ready, and waits for more until at most keep are left.
func (r *Run) drain(keep int) {
	for len(r.pending) > keep || len(r.pending) > 0 && len(r.pending[0]) > 0 {
		step := <-r.pending[0]
		if r.pending = r.pending[1:]; r.err == nil {
			r.err = step()
		}
	}
}

func (s *sentence) errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", strings.TrimPrefix(fmt.Sprintf("%s, zin %d", s.source, s.number), ", "), fmt.Errorf(format, args...))
}
