package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// maxMessage is the size of the largest message that is read; a larger one is skipped.
const maxMessage = 16 << 20

// The error codes of JSON-RPC and of the protocol.
const (
	parseError     = -32700
	invalidRequest = -32600
	methodNotFound = -32601
	invalidParams  = -32602
	internalError  = -32603
	notInitialized = -32002
	requestFailed  = -32803
)

type rpcError struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (e rpcError) Error() string { return e.Message }

// A message is a request, or without an ID a notification.
type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	flaw   error // why it could not be understood
}

// An object is a JSON object on its way out.
type object = map[string]any

var errFraming = errors.New("de invoer is geen LSP: een bericht begint met Content-Length")

// readMessage reads one message. After an error there is no way to find the next.
func readMessage(r *bufio.Reader) (message, error) {
	length := -1
	for first := true; ; first = false {
		line, err := r.ReadSlice('\n')
		if first && len(line) == 0 {
			return message{}, err
		}
		name, value, ok := strings.Cut(strings.TrimSpace(string(line)), ":")
		if err != nil || !ok && (name != "" || length < 0) {
			return message{}, errFraming
		}
		if !ok {
			break
		}
		if strings.EqualFold(name, "Content-Length") {
			if length, err = strconv.Atoi(strings.TrimSpace(value)); err != nil {
				return message{}, errFraming
			}
		}
	}
	if length > maxMessage {
		_, err := r.Discard(length)
		return message{flaw: rpcError{invalidRequest, fmt.Sprintf("een bericht mag hoogstens %d MB groot zijn", maxMessage>>20)}}, err
	}
	body, err := io.ReadAll(io.LimitReader(r, int64(length)))
	if err != nil || len(body) < length {
		return message{}, errors.New("de invoer houdt midden in een bericht op")
	}
	var m message
	if json.Unmarshal(body, &m) != nil {
		m.flaw = rpcError{parseError, "het bericht is geen JSON-RPC"}
	}
	return m, nil
}

func (s *server) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	if err == nil {
		_, err = fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	if err != nil {
		s.done, s.err = true, err
	}
}

func (s *server) notify(method string, params object) {
	s.send(object{"method": method, "params": params})
}

// warn tells the writer of a problem that no reply can carry.
func (s *server) warn(err error) {
	s.notify("window/showMessage", object{"type": 2, "message": "Meelezer: " + err.Error()})
}
