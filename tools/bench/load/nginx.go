package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

// nginxFrame stands in for the distribution's nginx.conf, and keeps all files in one folder.
const nginxFrame = `daemon off;
pid nginx.pid;
events { worker_connections 8192; }
worker_rlimit_nofile 8192;
http {
	client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
	access_log off;
	%s
}`

// startNginx runs the shipped configuration with nothing changed but its ports and the place of its logs.
func startNginx(ctx context.Context, path, first, second string) (addr string, stop func(), err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	free, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return "", nil, err
	}
	addr = free.Addr().String()
	_ = free.Close()
	conf := string(data)
	for old, text := range map[string]string{
		"listen 127.0.0.1:8080": "listen " + addr, "server 127.0.0.1:8081": "server " + first,
		"server 127.0.0.1:8082": "server " + second, "/var/log/nginx/": "",
	} {
		if !strings.Contains(conf, old) {
			return "", nil, fmt.Errorf("%s lacks %q", path, old)
		}
		conf = strings.ReplaceAll(conf, old, text)
	}
	dir, err := os.MkdirTemp("", "meelezer-nginx")
	if err != nil {
		return "", nil, err
	}
	cmd := exec.Command("nginx", "-p", dir, "-c", "nginx.conf", "-e", "error.log") // killing it would leave its workers
	cmd.Stderr = os.Stderr
	if err = os.WriteFile(filepath.Join(dir, "nginx.conf"), fmt.Appendf(nil, nginxFrame, conf), 0o600); err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return "", nil, errors.Join(err, os.RemoveAll(dir))
	}
	stop = func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		_ = cmd.Wait()
		_ = os.RemoveAll(dir)
	}
	for range 200 { // it writes its pid once it listens
		if _, err := os.Stat(filepath.Join(dir, "nginx.pid")); err == nil {
			return addr, stop, nil
		}
		time.Sleep(50 * time.Millisecond)
	}
	stop()
	return "", nil, errors.New("nginx did not start")
}
