// Package frog serves parses over the TCP protocol of Frog, so that its clients need only
// another address.
//
// A client sends UTF-8 text and then EOT on a line of its own. The reply has ten columns for each
// word, an empty line after each sentence, and then READY and an empty line. The connection
// stays open for the next text. The protocol has no access control and no encryption.
package frog

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"runtime"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/format"
)

const (
	maxText        = 1 << 20 // bytes in one request
	maxConnections = 64
	idleTimeout    = time.Hour        // between requests
	ioTimeout      = time.Minute      // to send a whole request, or to take a part of the reply
	drainTimeout   = 10 * time.Second // for the replies under way when the server stops
	acceptPause    = 100 * time.Millisecond
)

// Serve answers clients until ctx is done. Then it closes the listener, finishes the replies that
// are under way and returns. Clients take turns on half of the cores, which leaves the rest to
// whatever else the process serves.
func Serve(ctx context.Context, listener net.Listener, parser *robustparse.Parser, lex *lexicon.Lexicon) {
	columns, _ := format.Named("frog")
	options := format.Options{
		Parser: parser, Lexicon: lex, Format: columns, Workers: make(chan struct{}, (runtime.GOMAXPROCS(0)+1)/2),
	}
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()
	var clients sync.WaitGroup
	defer clients.Wait()
	places := make(chan struct{}, maxConnections)
	for {
		conn, err := listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		} else if err != nil { // out of file descriptors, for now
			time.Sleep(acceptPause)
			continue
		}
		c := client{conn, bufio.NewReader(conn), options}
		select {
		case places <- struct{}{}:
			clients.Go(func() {
				c.serve(ctx)
				<-places
			})
		default:
			c.abort(fmt.Errorf("er zijn al %d verbindingen; probeer het later opnieuw", maxConnections))
		}
	}
}

type client struct {
	conn    net.Conn
	in      *bufio.Reader
	options format.Options
}

// A refusal is a fault in one request, after which the connection goes on.
type refusal string

func (r refusal) Error() string { return string(r) }

func (c client) serve(ctx context.Context) {
	work, stopWork := context.WithCancel(context.WithoutCancel(ctx))
	defer stopWork()
	defer context.AfterFunc(ctx, func() {
		select {
		case <-time.After(drainTimeout):
			stopWork()
			_ = c.conn.Close()
		case <-work.Done():
		}
	})()
	for {
		text, err := c.read(ctx)
		if err == nil {
			run := format.ToStream(work, c.options, c)
			_ = run.Add("", text) // Close returns the same error
			err = run.Close()
		} else if _, ok := errors.AsType[refusal](err); ok {
			_, err = fmt.Fprintf(c, "ERROR: %v\n", err)
		}
		if err == nil {
			_, err = fmt.Fprint(c, "READY\n\n")
		}
		if err != nil {
			c.abort(err)
			return
		}
	}
}

// read returns the next text, without its EOT.
func (c client) read(ctx context.Context) (string, error) {
	_ = c.conn.SetReadDeadline(time.Now().Add(idleTimeout))
	stop := context.AfterFunc(ctx, func() { _ = c.conn.SetReadDeadline(time.Now()) })
	_, err := c.in.Peek(1)
	if !stop() || ctx.Err() != nil {
		return "", errors.New("de server stopt")
	} else if err != nil {
		return "", err
	}
	_ = c.conn.SetReadDeadline(time.Now().Add(ioTimeout))
	var text []byte
	for lineStart := true; ; {
		line, err := c.in.ReadSlice('\n')
		if lineStart && string(bytes.TrimRight(line, "\r\n")) == "EOT" {
			break
		}
		if lineStart = err == nil; !lineStart && !errors.Is(err, bufio.ErrBufferFull) {
			return "", errNoEOT
		}
		if text == nil && bytes.HasSuffix(line, []byte(" HTTP/1.1\r\n")) {
			return "", errors.New("dit is de poort voor Frog-programma's, niet voor een browser")
		}
		if len(text) <= maxText { // read on past the limit, to find the next request
			text = append(text, line...)
		}
	}
	switch {
	case len(text) > maxText:
		return "", refusal(fmt.Sprintf("de tekst is groter dan %d MB; stuur hem in delen", maxText>>20))
	case !utf8.Valid(text):
		return "", refusal("de tekst is geen UTF-8")
	}
	return string(text), nil
}

var errNoEOT = errors.New("na de tekst kwam geen regel met EOT")

// Write gives up on a client that does not read.
func (c client) Write(p []byte) (int, error) {
	_ = c.conn.SetWriteDeadline(time.Now().Add(ioTimeout))
	return c.conn.Write(p)
}

// abort ends the connection. Unless the client has finished sending, it does so with a reset:
// on a clean close, pynlpl's client would wait for READY for ever.
func (c client) abort(reason error) {
	defer c.conn.Close()
	if errors.Is(reason, io.EOF) {
		return
	}
	if errors.Is(reason, os.ErrDeadlineExceeded) {
		reason = errors.New("de verbinding was te lang stil")
	}
	_ = c.conn.SetWriteDeadline(time.Now().Add(time.Second))
	fmt.Fprintf(c.conn, "ERROR: %v\n", reason)
	if tcp, ok := c.conn.(*net.TCPConn); ok {
		_ = tcp.SetLinger(0)
	}
}
