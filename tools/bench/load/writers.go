package main

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const samples = 10

// A tally collects what many writers see.
type tally struct {
	mu     sync.Mutex
	times  []time.Duration
	errors []error

	provisional atomic.Int64 // answers without the word that is being typed
}

func (t *tally) add(took time.Duration, err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if err != nil {
		t.errors = append(t.errors, err)
	} else {
		t.times = append(t.times, took)
	}
}

func (t *tally) since(n int) []time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.times[n:])
}

func (t *tally) err() error {
	if len(t.errors) > 0 {
		return fmt.Errorf("%d clients failed; the first: %w", len(t.errors), t.errors[0])
	}
	return nil
}

// beat returns when writer i makes its edit n. The writers are spread evenly.
func (c config) beat(start time.Time, i, n int) time.Time {
	return start.Add(time.Duration((float64(n) + float64(i)/float64(c.writers)) / c.rate * float64(time.Second)))
}

// typeOn types at a steady pace, without waiting for answers. An edit is timed from when it was
// due until the findings of its version or a later one are in.
func (c config) typeOn(ctx context.Context, e *editor, edits iter.Seq[change], due func(n int) time.Time, seen *tally) error {
	opened, last := e.version, make(chan int, 1)
	go func() {
		n := 0
		for edit := range edits {
			stop := !sleepUntil(ctx, due(n)) // One more edit ends the run.
			if n++; stop {
				last <- n
			}
			if e.send(edit.message(c.cursor)) != nil || stop {
				return // The reader meets the error too.
			}
		}
	}()
	for answered, end := 0, math.MaxInt; answered < end; {
		r, err := e.read()
		if err != nil {
			return err
		}
		if len(last) > 0 {
			end = <-last
		}
		for ; !r.More && answered < r.Version-opened; answered++ {
			if answered < end-1 {
				seen.add(time.Since(due(answered)), nil)
			}
		}
		if r.Provisional {
			seen.provisional.Add(1)
		}
	}
	return nil
}

// writers lets each writer type in a text of its own.
func writers(ctx context.Context, c config) error {
	texts, err := readTexts(c.text, append(slices.Repeat([]int{c.words}, c.writers), min(c.heavy, 1)*50_000)...)
	if err != nil {
		return err
	}
	s, err := startServer(ctx, c.binary)
	if err != nil {
		return err
	}
	defer s.kill()
	editors, err := connectAll(ctx, s.addr, texts[:c.writers])
	if err != nil {
		return err
	}

	var seen tally
	var light, heavy sync.WaitGroup
	start := time.Now()
	running, stop := context.WithTimeout(ctx, c.duration)
	defer stop()
	for i, e := range editors {
		light.Go(func() {
			due := func(n int) time.Time { return c.beat(start, i, n) }
			if err := c.typeOn(running, e, typing(texts[i], 0, uint64(i)), due, &seen); err != nil {
				seen.add(0, err)
			}
		})
	}
	for range c.heavy {
		heavy.Go(func() {
			e := &editor{text: encode(texts[c.writers])}
			err := e.connect(running, s.addr)
			for err == nil && running.Err() == nil {
				err = e.open()
			}
			if running.Err() == nil {
				seen.add(0, err)
			}
		})
	}
	err = watch(ctx, s, &seen, start, c.duration)
	stop()
	light.Wait()
	s.kill()
	heavy.Wait()
	fmt.Printf("   all %s   %d provisional   %d errors\n", summary(seen.times), seen.provisional.Load(), len(seen.errors))
	if err != nil {
		return err
	}
	return seen.err()
}

// connectAll opens all texts at once, as a class does at the start of a lesson.
func connectAll(ctx context.Context, addr string, texts []string) ([]*editor, error) {
	editors, start := make([]*editor, len(texts)), time.Now()
	var seen tally
	var all sync.WaitGroup
	for i, text := range texts {
		editors[i] = &editor{text: encode(text)}
		all.Go(func() { seen.add(0, editors[i].connect(ctx, addr)) })
	}
	all.Wait()
	fmt.Printf("%d writers opened their texts in %.1f s\n", len(seen.times), time.Since(start).Seconds())
	return editors, seen.err()
}

// watch prints latency, memory and processor time for each part of the run.
func watch(ctx context.Context, s *server, seen *tally, start time.Time, duration time.Duration) error {
	last, err := s.metrics(ctx)
	for i, done, part := 1, 0, duration/samples; i <= samples && err == nil; i++ {
		sleepUntil(ctx, start.Add(time.Duration(i)*part))
		var m map[string]float64
		if m, err = s.metrics(ctx); err == nil {
			times := seen.since(done)
			fmt.Printf("%4.0f s %s   %s   %.2f cores\n", time.Since(start).Seconds(), summary(times), usage(m), (m[cpu]-last[cpu])/part.Seconds())
			last, done = m, done+len(times)
		}
	}
	return err
}
