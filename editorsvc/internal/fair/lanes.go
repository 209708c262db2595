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

// Light work keeps the lanes busy when it takes more than this part of the processors, for longer than a lull.
const (
	busyPart = 0.35
	lull     = 100 * time.Millisecond
	// crowded is the most that a piece then counts for. The rest of its time it probably waited for a processor,
	// and a writer who is charged for that ends up among the heavy clients, who then hardly get a turn.
	crowded = 10 * time.Millisecond
)

// Lanes are the places where work runs. Clients take turns for them in order of
// arrival, a piece of work at a time; light clients never queue behind heavy ones.
// A piece that takes longer than a burst moves over to overtime, and frees its lane.
type Lanes struct {
	light, heavy, overtime chan struct{}
	spare                  *Bucket // in seconds of light work
}

// NewLanes keeps one processor free of heavy clients, if there is more than one.
// Light work is bounded only because a parse that is under way holds memory.
func NewLanes() Lanes {
	n := runtime.GOMAXPROCS(0)
	return newLanes(n, 2*n, max(1, n-1))
}

func newLanes(processors, light, heavy int) Lanes {
	n := float64(processors)
	return Lanes{make(chan struct{}, light), make(chan struct{}, heavy), make(chan struct{}, processors), &Bucket{Rate: n * busyPart, Size: n * lull.Seconds()}}
}

// Busy reports whether many clients together leave no time for work that can wait. No single client makes it so.
func (l Lanes) Busy() bool { return !l.spare.Take(time.Now(), 0) }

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
		s.book(start)
	}
}

// Brief is [Share.Do] for work that mostly takes next to no time, such as applying an edit. It does not
// queue while the client has credit. So a client can send faster than its turns come, and not fall behind.
func (s *Share) Brief(work func()) {
	if start := time.Now(); s.credit.Take(start, 0) {
		work()
		s.book(start)
	} else {
		s.Do(work)
	}
}

func (s *Share) book(start time.Time) {
	now := time.Now()
	took := now.Sub(start)
	s.lanes.spare.overdraw(now, min(took, burst).Seconds(), lull.Seconds())
	if s.lanes.Busy() {
		took = min(took, crowded)
	}
	s.credit.overdraw(now, took.Seconds(), maxDebt.Seconds())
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

// overdraw takes n in any case, but forgives what is owed beyond a limit.
func (b *Bucket) overdraw(now time.Time, n, limit float64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.refill(now)
	b.used = min(b.used+n, b.Size+limit)
}

func (b *Bucket) refill(now time.Time) {
	if now.After(b.at) {
		b.used, b.at = max(0, b.used-now.Sub(b.at).Seconds()*b.Rate), now
	}
}
