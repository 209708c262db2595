package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

const cpu = "process_cpu_seconds_total"

// A server is a running `meelezer serve`.
type server struct {
	cmd  *exec.Cmd
	addr string
}

func startServer(ctx context.Context, binary string) (*server, error) {
	cmd := exec.CommandContext(ctx, binary, "serve", "--addr", "127.0.0.1:0", "--log-level", "warn")
	cmd.Env, cmd.Stderr = append(os.Environ(), "MEELEZER_TOKEN="), os.Stderr
	out, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	s := &server{cmd: cmd}
	line, _ := bufio.NewReader(out).ReadString('\n')
	_, port, ok := strings.Cut(line, "http://127.0.0.1:")
	if !ok {
		s.kill()
		return nil, fmt.Errorf("the server did not give its address: %q", line)
	}
	s.addr = "127.0.0.1:" + strings.TrimRight(port, "/\r\n")
	return s, nil
}

func (s *server) kill() {
	_ = s.cmd.Process.Kill()
	_ = s.cmd.Wait()
}

func (s *server) metrics(ctx context.Context) (map[string]float64, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+s.addr+"/metrics", nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	values := map[string]float64{}
	for line := range strings.Lines(string(body)) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), " ")
		values[name], _ = strconv.ParseFloat(value, 64)
	}
	return values, err
}

// usage describes what the server holds, given its metrics.
func usage(m map[string]float64) string {
	return fmt.Sprintf("resident %4.0f MB   heap %4.0f MB", m["process_resident_memory_bytes"]/1e6, m["go_memstats_heap_inuse_bytes"]/1e6)
}
