// Package lsp speaks the Language Server Protocol, for editors such as Neovim,
// Helix and Emacs.
//
// It is a thin layer over the open document of the websocket service: findings
// become diagnostics and quick fixes, the dictionary answers hover, and rename is
// the grammar spreadsheet. In Markdown, HTML and LaTeX only the prose is read.
package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/meelezer/meelezer/check"
)

// pause is how long the writer must stop typing to see what the cursor holds back.
const pause = 1500 * time.Millisecond

// Options configures [Serve].
type Options struct {
	Check   check.Options // a project's settings and the editor's go on top of these
	Version string        // reported to the editor
	// Dictionary is the path of the writer's own word list, which the editor can add
	// to. The file need not exist. If the path is empty there is no such list.
	Dictionary string
}

type server struct {
	Options
	out     io.Writer
	checker *check.Checker
	client  clientSettings
	buffers map[string]*buffer
	owed    []*buffer // those that wait for diagnostics; the last goes first
	paused  <-chan time.Time
	missing []string // the word lists that the writer has been told do not exist

	initialized, shutDown, done bool
	err                         error
}

// ErrNoShutdown says that the editor sent exit without shutdown. The protocol
// asks for exit status 1 then.
var ErrNoShutdown = errors.New("de editor stuurde exit zonder shutdown")

// Serve talks to one editor, until that says exit or its input ends.
func Serve(in io.Reader, out io.Writer, o Options) error {
	checker, err := check.New(o.Check)
	if err != nil {
		return err
	}
	s := &server{Options: o, out: out, checker: checker, buffers: map[string]*buffer{}}
	messages, stop := make(chan message, 8), make(chan struct{})
	defer close(stop)
	var readErr error
	go func() {
		defer close(messages)
		for r := bufio.NewReader(in); ; {
			var m message
			if m, readErr = readMessage(r); readErr != nil {
				return
			}
			select {
			case messages <- m:
			case <-stop:
				return
			}
		}
	}()
	if s.run(messages); !s.done && !errors.Is(readErr, io.EOF) {
		return readErr
	}
	return s.err
}

// run handles messages, and checks a sentence whenever none is waiting.
func (s *server) run(messages <-chan message) {
	for !s.done {
		if len(s.owed) > 0 && len(messages) == 0 {
			s.work()
			continue
		}
		select {
		case m, open := <-messages:
			if !open {
				return
			}
			s.handle(m)
		case <-s.paused:
			s.dropCursors()
		}
	}
}

func (s *server) handle(m message) {
	result, err := s.call(m)
	failure, ok := errors.AsType[rpcError](err)
	if err != nil && !ok {
		failure = rpcError{requestFailed, err.Error()}
	}
	switch {
	case m.flaw != nil:
		s.send(object{"id": m.ID, "error": failure})
	case m.ID == nil || m.Method == "":
		if err != nil && failure.Code != methodNotFound && failure.Code != notInitialized {
			s.warn(err)
		}
	case err != nil:
		s.send(object{"id": m.ID, "error": failure})
	default:
		s.send(object{"id": m.ID, "result": result})
	}
}

func (s *server) call(m message) (result any, err error) {
	defer func() {
		if recover() != nil {
			err = rpcError{internalError, fault}
		}
	}()
	switch {
	case m.flaw != nil:
		return nil, m.flaw
	case m.Method == "exit":
		if s.done = true; !s.shutDown {
			s.err = ErrNoShutdown
		}
		return nil, nil
	case s.shutDown:
		return nil, rpcError{invalidRequest, "de server is al gestopt"}
	case m.Method == "shutdown":
		s.shutDown, s.owed, s.paused = true, nil, nil
		return nil, nil
	case !s.initialized && m.Method != "initialize":
		return nil, rpcError{notInitialized, "stuur eerst initialize"}
	}
	if method := s.methods()[m.Method]; method != nil {
		return method(m.Params)
	}
	return nil, rpcError{methodNotFound, fmt.Sprintf("onbekende methode %q", m.Method)}
}

type method func(params json.RawMessage) (any, error)

func (s *server) methods() map[string]method {
	return map[string]method{
		"initialize":                       with(s.initialize),
		"workspace/didChangeConfiguration": with(s.didChangeConfiguration),
		"workspace/executeCommand":         with(s.executeCommand),
		"textDocument/didOpen":             with(s.didOpen),
		"textDocument/didChange":           with(s.didChange),
		"textDocument/didSave":             with(s.didSave),
		"textDocument/didClose":            with(s.didClose),
		"textDocument/codeAction":          with(s.codeAction),
		"textDocument/hover":               with(s.hover),
		"textDocument/prepareRename":       with(s.prepareRename),
		"textDocument/rename":              with(s.rename),
	}
}

func with[Params any](f func(Params) (any, error)) method {
	return func(raw json.RawMessage) (any, error) {
		var p Params
		if raw != nil && json.Unmarshal(raw, &p) != nil {
			return nil, rpcError{invalidParams, "de parameters hebben niet de goede vorm"}
		}
		return f(p)
	}
}

func (s *server) initialize(p struct{ InitializationOptions json.RawMessage }) (any, error) {
	const incremental = 2
	if _, err := s.didChangeConfiguration(configuration{p.InitializationOptions}); err != nil {
		return nil, err
	}
	s.initialized = true
	return object{
		"serverInfo": object{"name": "Meelezer", "version": s.Version},
		"capabilities": object{
			"textDocumentSync":       object{"openClose": true, "change": incremental, "save": true},
			"codeActionProvider":     object{"codeActionKinds": []string{quickFix}},
			"executeCommandProvider": object{"commands": []string{addWord}},
			"hoverProvider":          true,
			"renameProvider":         object{"prepareProvider": true},
		},
	}, nil
}
