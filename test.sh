#!/usr/bin/env bash
# Lints and tests everything. It needs Go and Node; on Debian and Ubuntu it
# installs the rest. See docs/development.md.
set -euo pipefail
cd "$(dirname "$0")"

lint_version=2.15.0

step() { printf '\n== %s\n' "$*"; }
have() { command -v "$1" >/dev/null; }

missing=()
have "${CHROMIUM:-chromium}" || missing+=(chromium)
have "$(go env CC)" || missing+=(gcc libc6-dev) # The race detector needs cgo.
PATH=$PATH:/usr/sbin
# Debian's nginx starts a web server when installed, so only CI does that unasked.
have nginx || [[ -z "${CI:-}" ]] || missing+=(nginx)
have qemu-aarch64 || [[ "$(uname -sm)" != "Linux x86_64" ]] || missing+=(qemu-user)
# LibreOffice is large, so the same holds for that.
{ have soffice && /usr/bin/python3 -c 'import uno' 2>/dev/null; } || [[ -z "${CI:-}" ]] || missing+=(libreoffice-writer python3-uno)
if ((${#missing[@]})); then
	step "Installing ${missing[*]}"
	have apt-get || { echo "Install ${missing[*]} and run this again." >&2; exit 1; }
	apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
	((EUID == 0)) || apt=(sudo "${apt[@]}")
	"${apt[@]}" update
	"${apt[@]}" install -y --no-install-recommends "${missing[@]}"
fi

is_pinned() { [[ "$("$1" version --short 2>/dev/null)" == "$lint_version" ]]; }
lint="$(go env GOPATH)/bin/golangci-lint"
is_pinned "$lint" || lint="${XDG_CACHE_HOME:-$HOME/.cache}/meelezer/golangci-lint"
if ! is_pinned "$lint"; then
	step "Building golangci-lint $lint_version"
	CGO_ENABLED=0 GOBIN="$(dirname "$lint")" go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$lint_version"
fi

step "Go: lint"
go mod tidy -diff
"$lint" run --allow-serial-runners

step "Go: tests"
CGO_ENABLED=1 go test -race ./...

step "The network's kernels without assembly, and on ARM"
go test -tags purego ./robustparse/internal/nn
if have qemu-aarch64; then
	GOARCH=arm64 CGO_ENABLED=0 go test -exec qemu-aarch64 ./robustparse/internal/nn ./robustparse/internal/konst
fi

step "Two replicas behind nginx, one killed"
if have nginx; then
	go build ./cmd/meelezer
	go run ./tools/bench/load -writers 10 -rate 20 -duration 3s failover
else
	echo "Skipped: nginx is not installed."
fi

step "Pages and editor plugin"
cd ui
npm ci --no-audit --no-fund
npm test
