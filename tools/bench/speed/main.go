//go:build linux

// Command speed times Meelezer beside LanguageTool, Frog and Hunspell on the same text, and
// prints a Markdown table. Run it from the repository's root; docs/performance.md has the method.
//
//	go run ./tools/bench/speed -languagetool CLASSPATH-FILE -misspellings FILE TEXT...
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

// A bench holds the settings and the working folder of one run.
type bench struct {
	ctx  context.Context
	dir  string
	cpus [2]int

	meelezer, classpath, misspellingsFile string
	words, misspellings                   int
	warmUp                                time.Duration
}

func main() {
	log.SetFlags(log.Ltime)
	var b bench
	flag.StringVar(&b.meelezer, "meelezer", "", "the `binary` to time (default: build ./cmd/meelezer)")
	flag.StringVar(&b.classpath, "languagetool", "", "a `file` that holds LanguageTool's class path")
	flag.StringVar(&b.misspellingsFile, "misspellings", "", "a `file` with a misspelled word at the start of each line")
	flag.IntVar(&b.words, "words", 12000, "the length of the text that every program gets")
	flag.IntVar(&b.misspellings, "suggestions", 250, "how many misspellings to use")
	flag.DurationVar(&b.warmUp, "warm-up", 30*time.Second, "how long LanguageTool warms up on other text")
	flag.Parse()
	if flag.NArg() == 0 || b.classpath == "" || b.misspellingsFile == "" || b.words < 500 || b.misspellings < 2 {
		log.Fatal("usage: speed -languagetool FILE -misspellings FILE [-words 500 or more] TEXT... (plain or .gz)")
	}
	if err := b.run(flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func (b *bench) run(sources []string) (err error) {
	var stop func()
	b.ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	for _, tool := range []string{"taskset", "java", "frog", "hunspell"} {
		if _, err := exec.LookPath(tool); err != nil {
			return err
		}
	}
	if b.cpus, err = twoCPUs(); err != nil {
		return err
	}
	if b.dir, err = os.MkdirTemp("", "meelezer-speed"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	if err := b.build(); err != nil {
		return err
	}
	texts, err := b.writeTexts(sources)
	if err != nil {
		return err
	}
	began := time.Now()
	var r results
	if err := b.timeMeelezer(&r); err != nil {
		return err
	}
	// A peer that fails leaves gaps in the table, but does not cost the other figures.
	err = errors.Join(b.timeHunspell(&r), b.timeFrog(&r), b.timeLanguageTool(&r, texts))
	fmt.Printf("%s, 2 cores, %s. %d words, %d misspellings; the run took %.0f s.\n\n",
		cpuName(), runtime.Version(), texts.common.words(), b.misspellings, time.Since(began).Seconds())
	r.print(os.Stdout, texts, b.misspellings)
	return err
}

func (b *bench) build() (err error) {
	if b.meelezer != "" {
		b.meelezer, err = filepath.Abs(b.meelezer)
		return err
	}
	b.meelezer = filepath.Join(b.dir, "meelezer")
	if out, err := exec.CommandContext(b.ctx, "go", "build", "-o", b.meelezer, "./cmd/meelezer").CombinedOutput(); err != nil {
		return fmt.Errorf("go build: %w\n%s", err, out)
	}
	return nil
}

func cpuName() string { return procField("/proc/cpuinfo", "model name") }

// procField returns the value of the first "name: value" line with that name.
func procField(path, name string) string {
	data, _ := os.ReadFile(path)
	for line := range strings.Lines(string(data)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == name {
			return strings.TrimSpace(value)
		}
	}
	return ""
}
