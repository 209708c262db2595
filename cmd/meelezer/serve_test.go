package main

import (
	"bufio"
	"context"
	"crypto/x509"
	"encoding/pem"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestServeWithTLSAndAToken(t *testing.T) {
	donor := httptest.NewTLSServer(nil) // for its certificate, and a client that trusts it
	defer donor.Close()
	pair, dir := donor.TLS.Certificates[0], t.TempDir()
	key, err := x509.MarshalPKCS8PrivateKey(pair.PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	args := []string{"--addr=127.0.0.1:0", "--log-format=json"}
	for flag, data := range map[string][]byte{
		"tls-cert":   pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: pair.Certificate[0]}),
		"tls-key":    pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}),
		"token-file": []byte("sesam\r\n"),
	} {
		if err := os.WriteFile(filepath.Join(dir, flag), data, 0o600); err != nil {
			t.Fatal(err)
		}
		args = append(args, "--"+flag, filepath.Join(dir, flag))
	}

	var log strings.Builder
	printed, stdout := io.Pipe()
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	cmd := newServeCommand()
	cmd.SetArgs(args)
	cmd.SetOut(stdout)
	cmd.SetErr(&log)
	go func() { stdout.CloseWithError(cmd.ExecuteContext(ctx)) }()
	line, err := bufio.NewReader(printed).ReadString('\n')
	url, ok := strings.CutPrefix(strings.TrimSpace(line), "Meelezer leest mee op ")
	if !ok {
		t.Fatalf("got %q, %v", line, err)
	}
	for key, want := range map[string]int{"sesam": http.StatusOK, "open": http.StatusUnauthorized} {
		response, err := donor.Client().Get(url + "v2/check?language=nl&text=Hoi&apiKey=" + key)
		if err != nil {
			t.Fatal(err)
		}
		if _ = response.Body.Close(); response.StatusCode != want {
			t.Errorf("with %s: got %s", key, response.Status)
		}
	}
	stop()
	if _, err := io.ReadAll(printed); err != nil || !strings.Contains(log.String(), `"msg":"stopped","drained":true`) {
		t.Errorf("got %v and the log\n%s", err, &log)
	}
}

func TestServeWarnsWhenOpenToAll(t *testing.T) {
	for _, c := range []struct {
		ip    net.IP
		token string
		warns bool
	}{{net.IPv4zero, "", true}, {net.IPv4zero, "sesam", false}, {net.IPv6loopback, "", false}} {
		var log strings.Builder
		var f serveFlags
		f.options.Token, f.options.Logger = c.token, slog.New(slog.NewTextHandler(&log, nil))
		if f.warnIfOpen(&net.TCPAddr{IP: c.ip}); strings.Contains(log.String(), "WARN") != c.warns {
			t.Errorf("%+v: got %q", c, &log)
		}
	}
}

func TestServeRefusesBadFlags(t *testing.T) {
	taken := httptest.NewServer(nil)
	defer taken.Close()
	for flag, want := range map[string]string{
		"--addr=8081": "geen adres", "--tls-cert=x": "samen", "--log-level=luid": "--log-level", "--log-format=xml": "--log-format",
		"--allow-origin=krant.example": "geen origin", "--disable=bestaat-niet": "onbekende regel",
		"--token-file=" + os.DevNull: "geen toegangscode", "--log-level=info": taken.Listener.Addr().String(),
	} {
		if got := meelezer("", "serve", "--addr", taken.Listener.Addr().String(), flag); got.status != 2 || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v, want %q", flag, got, want)
		}
	}
}
