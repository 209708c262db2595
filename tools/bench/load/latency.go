package main

import (
	"context"
	"fmt"
	"strings"
	"time"
)

// latency times keystrokes, each sent when the last has its findings. The short text
// lies in the middle of the long one, so that the same edits can be made in both.
func latency(ctx context.Context, c config) error {
	parts, err := readTexts(c.text, 24_750, 500, 24_750)
	if err != nil {
		return err
	}
	short, long := parts[1], strings.Join(parts, "")
	for _, run := range []struct {
		name, text, typed string
		offset            int
	}{
		{"500 words", short, short, 0},
		{"50,000 words, same edits", long, short, len(encode(parts[0]))},
		{"50,000 words, anywhere", long, long, 0},
	} {
		result, err := timeEdits(ctx, c, run.text, run.typed, run.offset)
		if err != nil {
			return err
		}
		fmt.Printf("%s: %s\n", run.name, result)
	}
	return nil
}

func timeEdits(ctx context.Context, c config, text, typed string, offset int) (string, error) {
	s, err := startServer(ctx, c.binary)
	if err != nil {
		return "", err
	}
	defer s.kill()
	e, start := &editor{text: encode(text)}, time.Now()
	defer e.close()
	if err := e.connect(ctx, s.addr); err != nil {
		return "", err
	}
	opening := time.Since(start)
	before, err := s.metrics(ctx)
	if err != nil {
		return "", err
	}
	var keys, spaces []time.Duration
	for edit := range typing(typed, offset, 1) {
		start := time.Now()
		if err := e.edit(edit, c.cursor); err != nil {
			return "", err
		}
		took := time.Since(start)
		if edit.Insert == " " {
			spaces = append(spaces, took)
		}
		if edit.Insert != "" { // taking the word out leaves a sentence that the server still knows
			keys = append(keys, took)
		}
		if len(keys) == c.edits {
			break
		}
		sleepUntil(ctx, start.Add(time.Millisecond)) // stay under the server's rate limit
	}
	m, err := s.metrics(ctx)
	return fmt.Sprintf("opened in %.2f s   %s   %.2f ms of processor time a key\n  all keys       %s\n  ends of words  %s",
		opening.Seconds(), usage(m), (m[cpu]-before[cpu])*1000/float64(len(keys)), summary(keys), summary(spaces)), err
}
