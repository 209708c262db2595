package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

type object = map[string]any

// languageServer times keys in a long Markdown file, each sent when the last has its diagnostics.
func languageServer(ctx context.Context, c config) error {
	texts, err := readTexts(c.text, 50_000)
	if err != nil {
		return err
	}
	cmd := exec.CommandContext(ctx, c.binary, "lsp")
	cmd.Stderr = os.Stderr
	in, _ := cmd.StdinPipe() // These fail only on a command that has started, or has pipes.
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		return err
	}
	defer func() { _, _ = in.Close(), cmd.Wait() }()
	editor, text := lspEditor{in, bufio.NewReader(out)}, asMarkdown(texts[0])
	file := object{"uri": "untitled:a", "languageId": "markdown", "text": text}
	if _, err := editor.exchange(object{"id": 1, "method": "initialize"}); err != nil {
		return err
	}
	if _, err := editor.exchange(object{"method": "textDocument/didOpen", "params": object{"textDocument": file}}); err != nil {
		return err
	}
	lines := []int{0}
	for line := range strings.Lines(text) {
		lines = append(lines, lines[len(lines)-1]+len(encode(line)))
	}
	var keys, spaces []time.Duration
	var reply []byte
	var line int
	fresh := true // The next key starts a word. Until that is taken out again, only its own line has changed.
	for edit := range typing(text, 0, 1) {
		if fresh {
			line, _ = slices.BinarySearch(lines[1:], edit.From+1)
		}
		at := func(offset int) object { return object{"line": line, "character": offset - lines[line]} }
		changes := []object{{"range": object{"start": at(edit.From), "end": at(edit.To)}, "text": edit.Insert}}
		start := time.Now()
		reply, err = editor.exchange(object{"method": "textDocument/didChange", "params": object{"textDocument": object{"uri": file["uri"]}, "contentChanges": changes}})
		if fresh = edit.Insert == ""; !fresh {
			keys = append(keys, time.Since(start))
		}
		if edit.Insert == " " {
			spaces = append(spaces, time.Since(start))
		}
		if err != nil || len(keys) == c.edits {
			break
		}
	}
	fmt.Printf("50,000 words of Markdown with %d diagnostics\n  all keys       %s\n  ends of words  %s\n", bytes.Count(reply, []byte(`"code"`)), summary(keys), summary(spaces))
	return err
}

// asMarkdown gives a text headings, lists, emphasis, links and code.
func asMarkdown(text string) string {
	var b strings.Builder
	for i, paragraph := range strings.Split(strings.TrimSpace(text), "\n\n") {
		words := strings.Fields(paragraph)
		words[len(words)/2] = fmt.Sprintf([]string{"*%s*", "[%s](https://example.org)", "`%s`"}[i%3], words[len(words)/2])
		b.WriteString([]string{"## Deel\n\n", "", "", "- ", "- ", "", "> ", "```\nmake\n```\n\n"}[i%8] + strings.Join(words, " ") + "\n\n")
	}
	return b.String()
}

type lspEditor struct {
	in  io.Writer
	out *bufio.Reader
}

// exchange sends a message and returns the next one from the server.
func (e lspEditor) exchange(message object) ([]byte, error) {
	message["jsonrpc"] = "2.0"
	body, err := json.Marshal(message)
	if err == nil {
		_, err = fmt.Fprintf(e.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	var size int
	if err == nil {
		_, err = fmt.Fscanf(e.out, "Content-Length: %d\r\n\r\n", &size)
	}
	if body = make([]byte, size); err == nil {
		_, err = io.ReadFull(e.out, body)
	}
	return body, err
}
