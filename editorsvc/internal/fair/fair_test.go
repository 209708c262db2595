package fair

import (
	"errors"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

// The clock in a synctest bubble is simulated, so these times are exact.
func TestHeavyClientsTakeTurnsAndALightOneDoesNotWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lanes, start := newLanes(2, 4, 1), time.Now()
		finished := make(chan time.Duration)
		for range 2 {
			go func() {
				share := lanes.NewShare()
				for range 100 {
					share.Do(func() { time.Sleep(10 * time.Millisecond) })
				}
				finished <- time.Since(start)
			}()
		}
		light := lanes.NewShare()
		for range 10 {
			time.Sleep(103 * time.Millisecond)
			asked := time.Now()
			light.Do(func() { time.Sleep(time.Millisecond) })
			if took := time.Since(asked); took != time.Millisecond {
				t.Errorf("the light client took %v", took)
			}
		}
		if first, last := <-finished, <-finished; first < 1500*time.Millisecond || last-first > 50*time.Millisecond {
			t.Errorf("the heavy clients finished after %v and %v", first, last)
		}
	})
}

func TestLongPiecesDoNotKeepTheirLanes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lanes := newLanes(1, 1, 1)
		slow, start := lanes.NewShare(), time.Now()
		var all sync.WaitGroup
		all.Go(func() {
			slow.Do(func() { time.Sleep(time.Second) })
			if slow.credit.Take(time.Now(), 0) {
				t.Error("a second of work left the client light")
			}
			slow.Do(func() { time.Sleep(time.Second) })
		})
		synctest.Wait()
		other := lanes.NewShare()
		for range 150 { // through the light lane, and then the heavy one
			other.Do(func() { time.Sleep(10 * time.Millisecond) })
		}
		if took := time.Since(start); took > 1500*time.Millisecond+2*burst {
			t.Errorf("the other client took %v", took)
		}
		all.Wait()
		if synctest.Wait(); len(lanes.light)+len(lanes.heavy)+len(lanes.overtime) > 0 {
			t.Error("a lane is still taken")
		}
	})
}

func TestOnlyACrowdMakesTheLanesBusyAndBriefWorkPassesIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lanes := newLanes(2, 4, 1)
		var all sync.WaitGroup
		join := func(clients, pieces int) {
			for range clients {
				all.Go(func() {
					share := lanes.NewShare()
					for range pieces {
						share.Do(func() { time.Sleep(5 * time.Millisecond) })
					}
				})
			}
			time.Sleep(time.Second)
		}
		if join(1, 300); lanes.Busy() {
			t.Error("one client made the lanes busy")
		}
		if join(500, 2); !lanes.Busy() {
			t.Error("a crowd left them idle")
		}
		asked := time.Now()
		if lanes.NewShare().Brief(func() {}); time.Since(asked) > 0 {
			t.Errorf("brief work waited %v", time.Since(asked))
		}
		all.Wait()
		if time.Sleep(time.Second); lanes.Busy() {
			t.Error("the lanes stayed busy")
		}
	})
}

func TestWaitingForAProcessorInACrowdMakesNoClientHeavy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lanes := newLanes(2, 4, 1)
		var crowd sync.WaitGroup
		for range 1000 {
			crowd.Go(func() { lanes.NewShare().Do(func() { time.Sleep(10 * time.Millisecond) }) })
		}
		time.Sleep(time.Second)
		writer := lanes.NewShare()
		if writer.Brief(func() { time.Sleep(time.Second) }); !writer.credit.Take(time.Now(), 0) {
			t.Error("one slow edit left the writer without credit")
		}
		crowd.Wait()
	})
}

func TestBucket(t *testing.T) {
	b, now := Bucket{Rate: 1, Size: 2}, time.Now()
	for i, step := range []struct {
		after time.Duration
		want  bool
	}{{0, true}, {0, true}, {0, false}, {time.Second, true}, {0, false}, {time.Hour, true}, {0, true}, {0, false}} {
		if now = now.Add(step.after); b.Take(now, 1) != step.want {
			t.Errorf("step %d: want %t", i, step.want)
		}
	}
}

func TestReadAllPaysOnlyForLargeMessages(t *testing.T) {
	b := Budget{Max: 100}
	read := func(size int) ([]byte, error) { return b.ReadAll(strings.NewReader(strings.Repeat("x", size)), 2*free) }
	if _, err := read(free + 101); !errors.Is(err, ErrFull) {
		t.Errorf("got %v", err)
	}
	held, err := read(free + 100)
	if err != nil || len(held) != free+100 {
		t.Errorf("got %d bytes, %v", len(held), err)
	}
	if _, err := read(free); err != nil {
		t.Errorf("a small message got %v", err)
	}
	b.Release(held)
	b.Max = 10 * free
	if _, err := read(2*free + 1); !errors.Is(err, ErrTooLong) || b.Used() != 0 {
		t.Errorf("got %v with %d in use", err, b.Used())
	}
}
