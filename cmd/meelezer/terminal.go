package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// wantsColour follows --color, and for "auto" the terminal and NO_COLOR.
func wantsColour(when string, w io.Writer) bool {
	return when == "always" || when == "auto" && isTerminal(w) && os.Getenv("NO_COLOR") == ""
}

// progressDelay keeps a quick run from showing a bar at all.
const progressDelay = 300 * time.Millisecond

// A progress is a bar on a terminal, and nothing elsewhere.
type progress struct {
	mutex   sync.Mutex
	bar     *progressbar.ProgressBar
	started time.Time
	unshown int64
}

// newProgress calls total only if there is a terminal to show it on.
func newProgress(stderr io.Writer, label string, total func() int64) *progress {
	p := &progress{started: time.Now()}
	if isTerminal(stderr) {
		p.bar = progressbar.NewOptions64(max(total(), 1), progressbar.OptionSetWriter(stderr), progressbar.OptionSetDescription(label),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false), progressbar.OptionClearOnFinish())
	}
	return p
}

func (p *progress) add(n int64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.unshown += n; p.bar != nil && time.Since(p.started) > progressDelay {
		_ = p.bar.Add64(p.unshown) // A bar that cannot be drawn is no reason to stop.
		p.unshown = 0
	}
}

// hide takes the bar away while print writes to the terminal.
func (p *progress) hide(print func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar != nil {
		_ = p.bar.Clear()
	}
	print()
}

// counted gives "1 brief" and "2 brieven".
func counted(n int, one, more string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, more)
}
