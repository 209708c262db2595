// Command load measures the websocket service and the language server as editors use it. It starts its own
// servers on loopback, talks to nothing else, and stops by itself.
//
//	load [flags] latency    edit to findings, in a text of 500 and one of 50,000 words
//	load [flags] writers    many writers at a steady pace, with memory over time
//	load [flags] lsp        a key to diagnostics in the language server, in 50,000 words of Markdown
//	load [flags] failover   two replicas behind nginx; one is killed while clients type
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

// setupTime is what a run may take beyond its duration.
const setupTime = 5 * time.Minute

type config struct {
	binary, text, nginxConf string
	edits, writers, words   int
	heavy                   int
	cursor                  bool
	rate                    float64
	duration                time.Duration
}

func main() {
	var c config
	flag.StringVar(&c.binary, "binary", "./meelezer", "the program to start")
	flag.StringVar(&c.text, "text", "", "Dutch text, a sentence or paragraph a line, perhaps gzipped (latency, writers, lsp)")
	flag.StringVar(&c.nginxConf, "nginx-conf", "docs/deploy/nginx.conf", "the configuration to try (failover)")
	flag.IntVar(&c.edits, "edits", 3000, "keystrokes in each text (latency, lsp)")
	flag.IntVar(&c.writers, "writers", 500, "clients (writers, failover)")
	flag.IntVar(&c.words, "words", 500, "words in each writer's text (writers)")
	flag.IntVar(&c.heavy, "heavy", 0, "more clients, which open 50,000 words again and again (writers)")
	flag.BoolVar(&c.cursor, "cursor", true, "send the cursor, as editors do; without it every keystroke is a full check")
	flag.Float64Var(&c.rate, "rate", 2, "edits a second by each client (writers, failover)")
	flag.DurationVar(&c.duration, "duration", 5*time.Minute, "how long they type (writers, failover)")
	flag.Parse()
	if err := run(c, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "load:", err)
		os.Exit(1)
	}
}

func run(c config, args []string) error {
	runs := map[string]func(context.Context, config) error{"latency": latency, "writers": writers, "lsp": languageServer, "failover": failover}
	if len(args) != 1 || runs[args[0]] == nil {
		return errors.New("usage: load [flags] latency|writers|lsp|failover")
	}
	if c.edits < 1 || c.writers < 1 || c.words < 1 || c.rate <= 0 || c.duration < time.Second {
		return errors.New("counts and rates must be positive, and the duration at least a second")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	ctx, cancel := context.WithTimeout(ctx, c.duration+setupTime)
	defer cancel()
	return runs[args[0]](ctx, c)
}

func summary(times []time.Duration) string {
	if len(times) == 0 {
		return "no edits"
	}
	slices.Sort(times)
	at := func(percent int) float64 { return times[(len(times)-1)*percent/100].Seconds() * 1000 }
	return fmt.Sprintf("%7d edits   median %6.2f ms   99%% %6.2f ms   worst %7.2f ms", len(times), at(50), at(99), at(100))
}

// sleepUntil reports whether the time came before ctx ended.
func sleepUntil(ctx context.Context, t time.Time) bool {
	select {
	case <-time.After(time.Until(t)):
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}
