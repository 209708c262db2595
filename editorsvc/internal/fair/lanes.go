// Package fair shares processors and memory among clients, so that a heavy one
// does not slow the others.
package fair

import (
	"context"
	"runtime"
	"sync"
	"time"
)

// A client may work without waiting for a tenth of a processor's time, and may
// save up for a burst. Typing takes far less; opening a book takes more.
const (
	allowance = 0.1
	burst     = 50 * time.Millisecond
)

// Lanes are the processors that heavy clients may use. Those clients take turns
// in order of arrival, a piece of work at a time.
type Lanes chan struct{}

// NewLanes keeps one processor free for light clients, if there is more than one.
func NewLanes() Lanes { return make(Lanes, max(1, runtime.GOMAXPROCS(0)-1)) }

// A Share is one client's claim on the processors. It is safe for concurrent use.
type Share struct {
	lanes  Lanes
	credit Bucket // in seconds of work
}

// NewShare returns the share of a new client.
func (l Lanes) NewShare() *Share {
	return &Share{l, Bucket{Rate: allowance, Size: burst.Seconds()}}
}

// Do runs a short piece of work: at once if the client has been light, else in its
// turn. Once ctx has ended it does not wait, so that the client is soon forgotten.
func (s *Share) Do(ctx context.Context, work func()) {
	if start := time.Now(); s.credit.Take(start, 0) {
		work()
		s.credit.overdraw(time.Since(start).Seconds())
		return
	}
	select {
	case s.lanes <- struct{}{}:
		defer func() { <-s.lanes }()
	case <-ctx.Done():
	}
	runtime.Gosched() // on a single processor, light clients go first
	work()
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
	if now.After(b.at) {
		b.used, b.at = max(0, b.used-now.Sub(b.at).Seconds()*b.Rate), now
	}
	if b.used+n > b.Size {
		return false
	}
	b.used += n
	return true
}

// overdraw takes n in any case. The debt is never more than one bucketful.
func (b *Bucket) overdraw(n float64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.used = min(b.used+n, 2*b.Size)
}
