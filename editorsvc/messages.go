package editorsvc

import (
	"encoding/json"
	"errors"

	"github.com/gorilla/websocket"
)

// messages lists what a client may send, with the type of the reply.
func messages() map[string]handler {
	return map[string]handler{
		"open":      on("", (*session).open),
		"edit":      on("", (*session).edit),
		"cursor":    onAnyDocument("", (*session).moveCursor),
		"configure": onAnyDocument("", (*session).configure),
		"close":     onAnyDocument("", (*session).close),
		"text":      onAnyDocument("text", (*session).copyText),
		"rules":     on("rules", (*session).listRules),
		"lookup":    lookup,
		"search":    on("search", (*session).search),
		"ping":      on("pong", func(*session, struct{}) (any, error) { return struct{}{}, nil }),
		"hyphenate": onDocument("hyphenation", (*session).hyphenate),

		"readability": onDocument("readability", (*session).measure),

		"curriculum": on("curriculum", (*session).curriculum),
		"review":     onAnyDocument("review", (*session).review),
		"hint":       onAnyDocument("hint", (*session).hint),
		"zinsdelen":  onAnyDocument("zinsdelen", (*session).takeApart),
		"exercises":  onAnyDocument("exercises", (*session).listExercises),
		"attempt":    onAnyDocument("attempt", (*session).attempt),
		"preview":    onDocument("preview", (*session).preview),
		"apply":      onDocument("applied", (*session).applyChange),
		"features":   onDocument("features", (*session).listFeatures),
		"links":      onDocument("links", (*session).listLinks),
		"link":       onDocument("links", (*session).link),
		"unlink":     onDocument("links", (*session).unlink),
		"restore":    onDocument("links", (*session).restore),
		"parses":     onDocument("parses", (*session).listParses),
		"choose":     onDocument("parses", (*session).choose),
		"save":       onDocument("save", (*session).save),
		"load":       on("load", (*session).load),
		"templates":  on("templates", (*session).listTemplates),
		"blocks":     on("blocks", (*session).searchBlocks),
		"letter":     on("letter", (*session).composeLetter),
		"revise":     on("revise", (*session).reviseLetter),

		"export": on("export", (*session).exportLetter),
		"merge":  on("merge", (*session).mergeLetters),
	}
}

// A header holds the fields that all messages share.
type header struct {
	Type    string          `json:"type"`
	ID      json.RawMessage `json:"id,omitempty"`
	Doc     string          `json:"doc,omitempty"`
	Version *int64          `json:"version,omitempty"`
}

// A handler deals with one message and sends its reply.
type handler func(s *session, h header, data []byte) error

// on makes a handler of a function that takes a decoded request and returns a
// struct with the fields of the reply, or nil for no reply.
func on[Request any](reply string, f func(*session, Request) (any, error)) handler {
	return func(s *session, h header, data []byte) error {
		var r Request
		if err := decode(data, &r); err != nil {
			return err
		}
		body, err := f(s, r)
		if err != nil || body == nil {
			return err
		}
		h.Type, h.Version = reply, nil
		if d := s.documents[h.Doc]; d != nil {
			h.Version = &d.version
		}
		s.send(h, body)
		return nil
	}
}

// onAnyDocument is [on] for a request about an open document.
func onAnyDocument[Request any](reply string, f func(*session, *openDocument, Request) (any, error)) handler {
	return func(s *session, h header, data []byte) error {
		d, err := s.document(h.Doc)
		if err != nil {
			return err
		}
		if h.Version != nil && *h.Version != d.version {
			return d.stale()
		}
		return on(reply, func(s *session, r Request) (any, error) { return f(s, d, r) })(s, h, data)
	}
}

// onDocument is [onAnyDocument] for a request that would do a pupil's work.
func onDocument[Request any](reply string, f func(*session, *openDocument, Request) (any, error)) handler {
	return onAnyDocument(reply, func(s *session, d *openDocument, r Request) (any, error) {
		if d.school {
			return nil, refuse(codeRefused, "Dit kan niet in de schoolmodus.")
		}
		return f(s, d, r)
	})
}

func (s *session) handle(data []byte) {
	var h header
	err := decode(data, &h)
	if len(h.ID) > maxName || len(h.Doc) > maxName || len(h.Type) > maxName {
		h, err = header{}, refuse(codeLimit, `"type", "doc" en "id" mogen hoogstens %d tekens lang zijn`, maxName)
	}
	switch run := s.server.table[h.Type]; {
	case err != nil:
	case h.Type == "":
		err = missing("type")
	case run == nil:
		err = refuse(codeUnknownType, "onbekend soort bericht %q", h.Type)
	default:
		s.server.metrics.messages.WithLabelValues(h.Type).Inc()
		err = s.server.safely(func() error { return run(s, h, data) })
	}
	if err != nil {
		s.fail(h, err)
	}
}

func decode(data []byte, into any) error {
	err := json.Unmarshal(data, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return refuse(codeInvalid, "het veld %q heeft een waarde van de verkeerde soort", wrong.Field)
	}
	if err != nil {
		return refuse(codeInvalid, "het bericht is geen JSON-object")
	}
	return nil
}

// send writes the fields of a header and of a struct as one object.
func (s *session) send(h header, body any) {
	head, errHead := json.Marshal(h)
	rest, errRest := json.Marshal(body)
	if err := errors.Join(errHead, errRest); err != nil {
		panic(err) // our own types always encode
	}
	if len(rest) > len("{}") {
		head[len(head)-1] = ','
		head = append(head, rest[1:]...)
	}
	s.write(websocket.TextMessage, head)
}
