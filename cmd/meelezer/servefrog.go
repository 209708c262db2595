package main

import (
	"context"
	"errors"
	"fmt"
	"net"

	"github.com/meelezer/meelezer/editorsvc/frog"
)

// serveFrog opens the port of --frog-addr, if there is one. The stop function waits for the
// replies under way.
func (f *serveFlags) serveFrog(ctx context.Context) (stop func(), err error) {
	if f.frogAddr == "" {
		return func() {}, nil
	}
	lex, err := f.lang.lexicon()
	if err != nil {
		return nil, err
	}
	parser, err := f.lang.parser()
	if err != nil {
		return nil, err
	}
	addr, err := net.ResolveTCPAddr("tcp", f.frogAddr)
	if err != nil {
		return nil, fmt.Errorf("%q is geen adres; schrijf HOST:POORT, zoals 127.0.0.1:12345", f.frogAddr)
	}
	if !addr.IP.IsLoopback() {
		if f.options.Token != "" || f.certFile != "" {
			return nil, errors.New("het protocol van Frog kent geen toegangscode of versleuteling; kies voor --frog-addr een adres op 127.0.0.1")
		}
		f.options.Logger.Warn("iedereen op het netwerk kan de Frog-poort gebruiken", "addr", f.frogAddr)
	}
	listener, err := net.ListenTCP("tcp", addr)
	if err != nil {
		return nil, fmt.Errorf("kan niet luisteren op %s; kies een andere poort met --frog-addr: %w", f.frogAddr, err)
	}
	f.options.Logger.Info("listening", "protocol", "frog", "addr", listener.Addr().String())
	ctx, cancel := context.WithCancel(ctx)
	done := make(chan struct{})
	go func() {
		defer close(done)
		frog.Serve(ctx, listener, parser, lex)
	}()
	return func() { cancel(); <-done }, nil
}
