// Package fair shares processors and memory among clients, so that a heavy one
// does not slow the others.
package fair

import (
	"runtime"
	"sync"
	"time"
)

// A client may work without waiting for a tenth of a processor's time, and may
// save up for a burst. Typing takes far less; opening a book takes more.
const (
	allowance = 0.1
	burst     = 50 * time.Millisecond
	maxDebt   = time.Second
)

// Lanes are the places where work runs. Clients take turns for them in order of
// arrival, a piece of work at a time; light clients never queue behind heavy ones.
// A piece that takes longer than a burst moves over to overtime, and frees its lane.
type Lanes struct{ light, heavy, overtime chan struct{} }

// NewLanes keeps one processor free of heavy clients, if there is more than one.
// Light work is bounded only because a parse that is under way holds memory.
func NewLanes() Lanes {
	n := runtime.GOMAXPROCS(0)
	return Lanes{light: make(chan struct{}, 2*n), heavy: make(chan struct{}, max(1, n-1)), overtime: make(chan struct{}, n)}
}

// A Share is one client's claim on the processors. It is safe for concurrent use.
type Share struct {
	lanes  Lanes
	credit Bucket // in seconds of work
}

// NewShare returns the share of a new client.
func (l Lanes) NewShare() *Share {
	return &Share{l, Bucket{Rate: allowance, Size: burst.Seconds()}}
}

// Do runs a short piece of work: in a light lane while the client has credit, else
// in a heavy one. The work may not call Do: it would wait for itself.
func (s *Share) Do(work func()) {
	lane, light := s.lanes.heavy, s.credit.Take(time.Now(), 0)
	if light {
		lane = s.lanes.light
	}
	defer s.lanes.enter(lane)()
	if !light {
		runtime.Gosched() // on a single processor, light clients go first
	}
	start := time.Now()
	if work(); light {
		s.credit.overdraw(time.Now(), min(time.Since(start), maxDebt).Seconds())
	}
}

// enter waits for a place in a lane.
func (l Lanes) enter(lane chan struct{}) (leave func()) {
	lane <- struct{}{}
	done := make(chan struct{})
	moveOver := time.AfterFunc(burst, func() {
		select {
		case l.overtime <- struct{}{}:
			<-lane
			<-done
			<-l.overtime
		case <-done:
			<-lane
		}
	})
	return func() {
		if close(done); moveOver.Stop() {
			<-lane
		}
	}
}

// A Bucket limits a rate. It starts full, and is safe for concurrent use.
type Bucket struct {
	Rate, Size float64 // what flows in each second, and what it holds

	mu   sync.Mutex
	used float64
	at   time.Time
}

// Take takes n from the bucket if it holds that much.
func (b *Bucket) Take(now time.Time, n float64) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.refill(now); b.used+n > b.Size {
		return false
	}
	b.used += n
	return true
}

// overdraw takes n in any case.
func (b *Bucket) overdraw(now time.Time, n float64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.refill(now)
	b.used += n
}

func (b *Bucket) refill(now time.Time) {
	if now.After(b.at) {
		b.used, b.at = max(0, b.used-now.Sub(b.at).Seconds()*b.Rate), now
	}
}
