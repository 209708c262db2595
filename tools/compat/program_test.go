package compat

import (
	"bufio"
	"fmt"
	"maps"
	"mime"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Facts are what a user of the program can rely on, each as a line of text.
type facts map[string]bool

func (f facts) add(format string, args ...any) { f[fmt.Sprintf(format, args...)] = true }

func lines(text string) []string {
	return strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\r", "")), "\n")
}

// hold fails for each stored fact that is no longer true.
func (f facts) hold(t *testing.T, path string) {
	t.Helper()
	if *record != "" {
		if err := os.WriteFile(path, []byte(strings.Join(slices.Sorted(maps.Keys(f)), "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for _, fact := range lines(string(must(os.ReadFile(path)))) {
		if !f[fact] {
			t.Errorf("no longer true: %s", fact)
		}
	}
}

// TestProgram builds the program, and asks it from outside what it offers.
func TestProgram(t *testing.T) {
	program := filepath.Join(t.TempDir(), "meelezer.exe")
	build := exec.Command("go", "build", "-buildvcs=false", "-o", program, "./cmd/meelezer")
	build.Dir = tree(t)
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	address := serve(t, program)
	t.Run("commands", func(t *testing.T) { commands(program).hold(t, "testdata/commands.txt") })
	t.Run("rules", func(t *testing.T) { rules(t, address).hold(t, "testdata/rules.txt") })
	t.Run("routes", func(t *testing.T) { routes(t, address).hold(t, "testdata/routes.txt") })
	t.Run("messages", func(t *testing.T) { messages(t, address).hold(t, "testdata/messages.txt") })
}

// flagLine matches a flag in the help: its letter, its name, and the name of its value if it takes one.
var flagLine = regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)( \S+)?  `)

// commands gives the commands and their flags, with the choices that a shell would complete.
func commands(program string) facts {
	run := func(args ...string) string { return string(must(exec.Command(program, args...).Output())) }
	complete := func(args ...string) (words []string) {
		offers := lines(run(slices.Concat([]string{"__complete"}, args, []string{""})...))
		for _, offer := range offers[:len(offers)-1] { // The last line is for the shell.
			words = append(words, strings.Fields(offer)[0])
		}
		return words
	}
	f := facts{}
	for _, name := range append(complete(), "") {
		args, command := strings.Fields(name), strings.TrimSpace("meelezer "+name)
		f.add("%s", command)
		for _, m := range flagLine.FindAllStringSubmatch(run(append(args, "--help")...), -1) {
			letter, flag, value := m[1], m[2], m[3]
			if letter != "" {
				f.add("%s %s is %s", command, letter, flag)
			}
			if value == "" {
				f.add("%s %s", command, flag)
				continue
			}
			f.add("%s %s VALUE", command, flag)
			for _, choice := range complete(name, flag) {
				f.add("%s %s %s", command, flag, choice)
			}
		}
	}
	return f
}

// serve starts the service on a free port, and returns its address.
func serve(t *testing.T, program string) string {
	server := exec.Command(program, "serve", "--addr", "127.0.0.1:0")
	server.Env = append(os.Environ(), "MEELEZER_TOKEN=")
	out := bufio.NewReader(must(server.StdoutPipe()))
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	greeting := must(out.ReadString('\n'))
	address := regexp.MustCompile(`127\.0\.0\.1:\d+`).FindString(greeting)
	if address == "" {
		t.Fatalf("no address in %q", greeting)
	}
	return address
}

// routes gives the status and the media type with which each route answers.
func routes(t *testing.T, address string) facts {
	f := facts{}
	for _, route := range []string{
		"GET /", "GET /school", "GET /brieven", "GET /meelezer.js", "GET /src/index.js", "GET /src/codemirror.js", "GET /favicon.ico",
		"GET /healthz", "GET /readyz", "GET /metrics",
		"GET /v2/languages", "GET /v2/healthcheck", "GET /v2/maxtextlength",
		"GET /v2/check?language=nl&text=Hallo", "POST /v2/check language=nl&text=Hallo",
	} {
		method, rest, _ := strings.Cut(route, " ")
		path, form, _ := strings.Cut(rest, " ")
		request := must(http.NewRequest(method, "http://"+address+path, strings.NewReader(form)))
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		_ = response.Body.Close()
		media, _, _ := mime.ParseMediaType(response.Header.Get("Content-Type"))
		f.add("%s gives %d %s", route, response.StatusCode, media)
	}
	return f
}
