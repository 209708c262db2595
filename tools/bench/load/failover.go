package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"syscall"
	"time"

	"github.com/meelezer/meelezer/check"
)

const (
	firstText = "Mijn toetsenbort is stuk 😀.\n\n"
	dictation = "Hij word morgen tien. Ik zie de de man met het geëerde hoofd. Dat is heel belangerijk. "
)

// failover runs twice: a replica is killed, and a replica is asked to drain.
func failover(ctx context.Context, c config) error {
	for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGTERM} {
		if err := loseReplica(ctx, c, signal); err != nil {
			return fmt.Errorf("replica %v: %w", signal, err)
		}
	}
	return nil
}

func loseReplica(ctx context.Context, c config, signal syscall.Signal) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var replicas [2]*server
	for i := range replicas {
		s, err := startServer(ctx, c.binary)
		if err != nil {
			return err
		}
		defer s.kill()
		replicas[i] = s
	}
	addr, stopNginx, err := startNginx(ctx, c.nginxConf, replicas[0].addr, replicas[1].addr)
	if err != nil {
		return err
	}
	defer stopNginx()
	editors, err := connectAll(ctx, addr, slices.Repeat([]string{firstText}, c.writers))
	if err != nil {
		return err
	}
	m, err := replicas[0].metrics(ctx)
	if err != nil {
		return err
	}

	var outages tally
	var all sync.WaitGroup
	start, keys := time.Now(), int(c.rate*c.duration.Seconds()/2)
	typed := slices.Repeat([]rune(dictation), keys)[:keys]
	for i, e := range editors {
		all.Go(func() {
			defer e.close()
			var err error
			for n := 0; n < keys && err == nil && sleepUntil(ctx, c.beat(start, i, n)); n++ {
				if err = e.edit(change{len(e.text), len(e.text), string(typed[n])}, c.cursor); err != nil {
					lost := time.Now()
					if err = reconnect(ctx, e, addr, err); err == nil {
						outages.add(time.Since(lost), nil)
					}
				}
			}
			if err == nil {
				err = verify(e, firstText+string(typed))
			}
			if err != nil {
				outages.add(0, err)
			}
		})
	}
	sleepUntil(ctx, start.Add(c.duration/4))
	err = replicas[0].cmd.Process.Signal(signal)
	all.Wait()
	if err := errors.Join(err, outages.err()); err != nil {
		return err
	}
	if lost := int(m["meelezer_connections"]); lost == 0 || lost != len(outages.times) {
		return fmt.Errorf("it had %d clients, and %d reconnected", lost, len(outages.times))
	}
	fmt.Printf("replica %v: its %d clients had findings again within %v; all %d end with their text and the right findings\n",
		signal, len(outages.times), slices.Max(outages.times).Round(time.Millisecond), c.writers)
	return nil
}

func reconnect(ctx context.Context, e *editor, addr string, err error) error {
	for try := range 10 {
		if _, refused := errors.AsType[refusal](err); refused || err == nil {
			break
		}
		sleepUntil(ctx, time.Now().Add(time.Duration(try)*100*time.Millisecond))
		err = e.connect(ctx, addr)
	}
	return err
}

// verify compares the server's text with what was typed, and the editor's findings with a fresh check.
func verify(e *editor, text string) error {
	if err := e.exchange(map[string]any{"type": "edit", "changes": []change{}}); err != nil { // no cursor
		return err
	}
	if err := e.conn.WriteJSON(map[string]any{"type": "text", "doc": "a"}); err != nil {
		return err
	}
	if r, err := e.read(); err != nil || r.Text != text {
		return errors.Join(fmt.Errorf("the server has %q, not %q", r.Text, text), err)
	}
	checker, err := check.New(check.Options{})
	if err != nil {
		return err
	}
	var want []finding
	for _, f := range checker.Check(text) {
		want = append(want, finding{len(encode(text[:f.From])), len(encode(text[:f.To])), f.Rule})
	}
	slices.SortFunc(e.findings, func(a, b finding) int { return a.From - b.From })
	if len(want) == 0 || !slices.Equal(e.findings, want) {
		return fmt.Errorf("the editor has findings %v, not %v", e.findings, want)
	}
	return nil
}
