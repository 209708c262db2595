package main

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"
)

func TestTheGateBoundsPlainConnections(t *testing.T) {
	var inside, most atomic.Int32
	web := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/ws" {
			conn, _, _ := http.NewResponseController(w).Hijack()
			t.Cleanup(func() { _ = conn.Close() })
			fmt.Fprint(conn, "HTTP/1.1 101 Switching Protocols\r\n\r\n")
			return
		}
		if n := inside.Add(1); n > 2 {
			most.Store(n)
		}
		time.Sleep(10 * time.Millisecond)
		inside.Add(-1)
	}))
	web.Listener = newGate(web.Listener, web.Config, 2)
	web.Start()
	defer web.Close()

	// No client hangs up, so the later ones get in only if websockets and idle connections make way.
	var clients []net.Conn
	for _, path := range []string{"/ws", "/ws", "/ws", "/", "/", "/", "/", "/", "/", "/"} {
		conn, err := net.Dial("tcp", web.Listener.Addr().String())
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
		fmt.Fprintf(conn, "GET %s HTTP/1.1\r\nHost: localhost\r\n\r\n", path)
		clients = append(clients, conn)
	}
	for i, conn := range clients {
		_ = conn.SetReadDeadline(time.Now().Add(time.Minute))
		if _, err := bufio.NewReader(conn).ReadString('\n'); err != nil {
			t.Fatalf("client %d: %v", i, err)
		}
	}
	if most.Load() > 0 {
		t.Errorf("%d requests ran at once", most.Load())
	}
}
