package main

import (
	"context"
	"errors"
	"net"
	"net/http"
)

// A gate is a listener that bounds a server's plain HTTP connections. A websocket leaves the count
// when it starts. While the gate is full, idle connections are closed and new ones wait.
type gate struct {
	net.Listener
	server  *http.Server
	open    chan struct{}
	stopped context.Context
}

func newGate(listener net.Listener, server *http.Server, limit int) *gate {
	stopped, stop := context.WithCancel(context.Background())
	server.RegisterOnShutdown(stop)
	g := &gate{listener, server, make(chan struct{}, limit), stopped}
	server.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateHijacked || state == http.StateClosed {
			<-g.open
		}
	}
	return g
}

// Accept implements [net.Listener].
func (g *gate) Accept() (net.Conn, error) {
	conn, err := g.Listener.Accept()
	if err != nil {
		return nil, err
	}
	if len(g.open) == cap(g.open) {
		g.server.SetKeepAlivesEnabled(false)
		defer g.server.SetKeepAlivesEnabled(true)
	}
	select {
	case g.open <- struct{}{}:
		return conn, nil
	case <-g.stopped.Done():
		return nil, errors.Join(net.ErrClosed, conn.Close())
	}
}
