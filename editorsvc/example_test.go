package editorsvc_test

import (
	"fmt"
	"log"
	"net/http/httptest"
	"strings"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/editorsvc"
)

func Example() {
	service, err := editorsvc.New(editorsvc.Options{})
	if err != nil {
		log.Fatal(err)
	}
	server := httptest.NewServer(service)
	conn, _, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(server.URL, "http")+"/ws", nil)
	if err != nil {
		log.Fatal(err)
	}
	defer server.Close()
	defer conn.Close()

	var reply struct {
		Findings []struct {
			From, To    int
			Suggestions []string
		}
	}
	_ = conn.WriteJSON(map[string]any{"type": "open", "doc": "a", "version": 1, "text": "Mijn toetsenbort is stuk."})
	_ = conn.ReadJSON(&reply)
	for _, f := range reply.Findings {
		fmt.Println(f.From, f.To, f.Suggestions[0])
	}
	// Output: 5 16 toetsenbord
}
