#!/usr/bin/env bash
# Tries ./meelezer with real clients, on loopback. See docs/clients.md.
#   tools/bench/clients/run.sh python|libreoffice|neovim|emacs ...
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
export MEELEZER=${MEELEZER:-$PWD/meelezer}
export MEELEZER_TOKEN=sesam
export no_proxy=127.0.0.1

scratch=$(mktemp -d)
touch "$scratch/url"
"$MEELEZER" serve --addr 127.0.0.1:0 --log-level error >"$scratch/url" &
server=$!
trap 'kill $server; rm -rf "$scratch"' EXIT
for _ in {1..100}; do
	url=$(grep -o 'http://127.0.0.1:[0-9]*' "$scratch/url") && break
	sleep 0.1
done
: "${url:?the server did not start}"

cd "$scratch"
export XDG_CONFIG_HOME=$scratch XDG_CACHE_HOME=$scratch XDG_DATA_HOME=$scratch
for client in "${@:?name a client}"; do
	case $client in
	python) timeout 120 "${PYTHON:-python3}" "$here/languagetool.py" "$url" ;;
	libreoffice) timeout 120 /usr/bin/python3 "$here/libreoffice.py" "$url" ;;
	neovim) timeout 120 nvim --headless --clean -n -c "luafile $here/neovim.lua" </dev/null ;;
	emacs) timeout 120 emacs --batch -l "$here/eglot.el" ;;
	*) echo "unknown client $client" >&2 && exit 2 ;;
	esac
	echo "$client: ok"
done
