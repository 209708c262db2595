//go:build linux

package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

const (
	// requestWords is the size of one request: large enough for HTTP not to count.
	requestWords = 1000
	// languageToolConfig keeps the rules loaded between requests.
	languageToolConfig = "tools/bench/peer/server.properties"
)

// timeLanguageTool starts a server of its own, warms it up on two cores, and then times it on one.
func (b *bench) timeLanguageTool(r *results, t texts) error {
	classpath, err := os.ReadFile(b.classpath)
	if err != nil {
		return err
	}
	port, err := freePort()
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancelCause(b.ctx)
	server := exec.CommandContext(ctx, "taskset", "-c", b.cpuList(2),
		"java", "-Xmx3g", "-cp", strings.TrimSpace(string(classpath)), "org.languagetool.server.HTTPServer",
		"--port", port, "--config", languageToolConfig)
	began := time.Now()
	if err := server.Start(); err != nil {
		stop(nil)
		return err
	}
	ended := make(chan struct{})
	go func() {
		stop(errors.Join(errors.New("LanguageTool has stopped"), server.Wait()))
		close(ended)
	}()
	defer func() { stop(nil); <-ended }()

	lt := languageTool{ctx, "http://127.0.0.1:" + port + "/v2/check"}
	for err := lt.check(oneSentence); err != nil; err = lt.check(oneSentence) {
		if ctx.Err() != nil || time.Since(began) > 2*time.Minute {
			return errors.Join(context.Cause(ctx), err)
		}
		time.Sleep(50 * time.Millisecond)
	}
	start := time.Since(began).Seconds()
	warmed, err := lt.checkAll(t.long[len(t.common):], b.warmUp)
	if err != nil {
		return err
	}
	pid := strconv.Itoa(server.Process.Pid)
	if out, err := exec.CommandContext(ctx, "taskset", "-a", "-p", "-c", b.cpuList(1), pid).CombinedOutput(); err != nil {
		return fmt.Errorf("taskset: %w: %s", err, out)
	}
	began = time.Now()
	if _, err := lt.checkAll(t.common, time.Hour); err != nil {
		return err
	}
	seconds := time.Since(began).Seconds()
	kilobytes, err := strconv.ParseFloat(strings.TrimSuffix(procField("/proc/"+pid+"/status", "VmHWM"), " kB"), 64)
	r.languageTool = pair{cost{seconds: start}, cost{start + seconds, kilobytes * 1024 / 1e6}}
	log.Printf("%7.3f s %5.0f MB  1 core(s): LanguageTool, after %d words to warm up", seconds, r.languageTool.full.megabytes, warmed)
	return err
}

func freePort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer listener.Close()
	_, port, err := net.SplitHostPort(listener.Addr().String())
	return port, err
}

type languageTool struct {
	ctx context.Context
	url string
}

// checkAll sends the text piece by piece until it or the time runs out, and counts the words sent.
func (lt languageTool) checkAll(t text, limit time.Duration) (words int, err error) {
	for began := time.Now(); len(t) > 0 && time.Since(began) < limit && err == nil; {
		piece := t.head(requestWords)
		t, words, err = t[len(piece):], words+piece.words(), lt.check(piece.String())
	}
	return words, err
}

func (lt languageTool) check(text string) error {
	form := url.Values{"language": {"nl"}, "text": {text}}
	request, err := http.NewRequestWithContext(lt.ctx, http.MethodPost, lt.url, strings.NewReader(form.Encode()))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var reply struct {
		Matches  []json.RawMessage
		Warnings struct{ IncompleteResults bool }
	}
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil || reply.Matches == nil || reply.Warnings.IncompleteResults {
		return fmt.Errorf("LanguageTool gave no complete result (%s)", response.Status)
	}
	return nil
}
