package main

import (
	"fmt"
	"testing"
)

func TestLSPExitStatus(t *testing.T) {
	frame := func(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }
	start, shutdown, exit := frame(`{"id":1,"method":"initialize"}`), frame(`{"id":2,"method":"shutdown"}`), frame(`{"method":"exit"}`)
	for input, want := range map[string]int{start + shutdown + exit: 0, start + exit: 1, "geen bericht\n": 2} {
		if got := meelezer(input, "lsp", "--stdio", "--clientProcessId=4711"); got.status != want {
			t.Errorf("%q: got %+v, want status %d", input, got, want)
		}
	}
}
