package frog_test

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/meelezer/meelezer/editorsvc/frog"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func ExampleServe() {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	listener, _ := net.Listen("tcp", "127.0.0.1:0")
	go frog.Serve(ctx, listener, robustparse.New(lexicon.Default()), lexicon.Default())

	conn, _ := net.Dial("tcp", listener.Addr().String())
	defer conn.Close()
	fmt.Fprint(conn, "Hij slaapt.\nEOT\n")
	for reply := bufio.NewScanner(conn); reply.Scan() && reply.Text() != ""; {
		fmt.Println(strings.Split(reply.Text(), "\t")[:4])
	}
	// Output:
	// [1 Hij hij [hij]]
	// [2 slaapt slapen [slaap][t]]
	// [3 . . [.]]
}

// serve starts a server; stop waits until it has ended.
func serve(t testing.TB) (addr string, stop func()) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	go func() {
		frog.Serve(ctx, listener, robustparse.New(lexicon.Default()), lexicon.Default())
		close(done)
	}()
	stop = func() { cancel(); <-done }
	t.Cleanup(stop)
	return listener.Addr().String(), stop
}

type client struct {
	*net.TCPConn
	in *bufio.Reader
}

func dial(t *testing.T, addr string) client {
	conn, err := net.Dial("tcp", addr)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(time.Minute))
	return client{conn.(*net.TCPConn), bufio.NewReader(conn)}
}

// ask returns the reply with only the word of each row, and a bar for each line end.
func (c client) ask(request string) (reply string, err error) {
	fmt.Fprint(c, request)
	for !strings.HasSuffix(reply, "READY||") {
		line, err := c.in.ReadString('\n')
		if err != nil {
			return reply, err
		}
		if columns := strings.Split(line, "\t"); len(columns) == 10 {
			line = columns[1]
		}
		reply += strings.TrimSuffix(line, "\n") + "|"
	}
	return reply, nil
}

func TestOneConnectionSurvivesBadRequests(t *testing.T) {
	addr, _ := serve(t)
	c := dial(t, addr)
	for _, exchange := range [][2]string{
		{"Ja. Nee\r\nEOT\r\n", "Ja|.||Nee||READY||"},
		{"EOT\n", "READY||"},
		{"caf\xe9\nEOT\n", "ERROR: de tekst is geen UTF-8|READY||"},
		{strings.Repeat("a", 1<<20) + "EOT\nEOT\n", "ERROR: de tekst is groter dan 1 MB; stuur hem in delen|READY||"},
	} {
		if got, err := c.ask(exchange[0]); got != exchange[1] || err != nil {
			t.Errorf("%.20q: got %q, %v; want %q", exchange[0], got, err, exchange[1])
		}
	}
	if got, err := c.ask("zeg EOT\nEOT\n"); got != "zeg|EOT||READY||" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestBrowserIsSentAway(t *testing.T) {
	addr, _ := serve(t)
	if got, err := dial(t, addr).ask("POST / HTTP/1.1\r\n\r\nkat\nEOT\n"); err == nil || strings.Contains(got, "kat") {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestConnectionsAreLimitedAndStalledOnesHinderNobody(t *testing.T) {
	addr, _ := serve(t)
	for range 63 {
		fmt.Fprint(dial(t, addr), "half een zin")
	}
	if got, err := dial(t, addr).ask("kat\nEOT\n"); got != "kat||READY||" {
		t.Errorf("the last place: got %q, %v", got, err)
	}
	// The refusal may come before the connection is even reported as made.
	if conn, err := net.Dial("tcp", addr); err == nil {
		defer conn.Close()
		_ = conn.SetDeadline(time.Now().Add(time.Minute))
		if got, err := io.ReadAll(conn); err == nil || os.IsTimeout(err) {
			t.Errorf("one too many: got %q, %v; want a reset", got, err)
		}
	}
}

func TestStopResetsIdleClients(t *testing.T) {
	addr, stop := serve(t)
	c := dial(t, addr)
	if _, err := c.ask("kat\nEOT\n"); err != nil {
		t.Fatal(err)
	}
	stop()
	if got, err := io.ReadAll(c.in); err == nil {
		t.Errorf("got %q and a clean close, on which pynlpl would spin", got)
	}
}

// A replay is a listener whose one client has sent all that it will.
type replay struct {
	net.Conn
	request  io.Reader
	reply    strings.Builder
	accepted bool
}

func (r *replay) Accept() (net.Conn, error) {
	if r.accepted {
		return nil, net.ErrClosed
	}
	r.accepted = true
	return r, nil
}

func (r *replay) Read(p []byte) (int, error)     { return r.request.Read(p) }
func (r *replay) Write(p []byte) (int, error)    { return r.reply.Write(p) }
func (*replay) Addr() net.Addr                   { return nil }
func (*replay) Close() error                     { return nil }
func (*replay) SetReadDeadline(time.Time) error  { return nil }
func (*replay) SetWriteDeadline(time.Time) error { return nil }

// FuzzProtocol sends any bytes. Each EOT must get one READY, after rows of ten columns.
func FuzzProtocol(f *testing.F) {
	f.Add("Jan de Wit_ [ziet]\t<z'n> kat.\r\n\nEOT\r\n\xff\nEOT\n")
	f.Add("1. a\x00b \u2028 😀\nEOT\nEOT\nREADY\nEOT")
	f.Add("GET / HTTP/1.1\r\nEOT\n")
	parser := robustparse.New(lexicon.Default())
	f.Fuzz(func(t *testing.T, request string) {
		request = request[:min(len(request), 100)] // more would only slow the search
		r := &replay{request: strings.NewReader(request)}
		frog.Serve(t.Context(), r, parser, lexicon.Default())
		unanswered := 0
		for line := range strings.Lines(request) {
			if strings.TrimRight(line, "\r\n") == "EOT" {
				unanswered++
			}
		}
		for row := range strings.Lines(r.reply.String()) {
			switch {
			case row == "READY\n":
				unanswered--
			case row == "\n", strings.HasPrefix(row, "ERROR: "):
			case strings.Count(row, "\t") != 9 || strings.Contains(row, "\t\t"):
				t.Fatalf("bad row %q", row)
			}
		}
		if unanswered != 0 && !strings.Contains(request, " HTTP/1.1\r\n") {
			t.Fatalf("got %q", &r.reply)
		}
	})
}
