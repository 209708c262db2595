package ui_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/ui"
)

func ExampleHandler() {
	w := httptest.NewRecorder()
	ui.Handler().ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/meelezer.js", nil))
	fmt.Println(w.Code, w.Header().Get("Content-Type"))
	// Output: 200 text/javascript; charset=utf-8
}

func request(method, target, etag string) *httptest.ResponseRecorder {
	w, r := httptest.NewRecorder(), httptest.NewRequest(method, target, nil)
	r.Header.Set("If-None-Match", etag)
	ui.Handler().ServeHTTP(w, r)
	return w
}

var reference = regexp.MustCompile(`(?m)(?:src|href)="([^"#]+)"|^(?:import|export) .* from '(.+)';`)

func TestPagesLoadOnlyWhatIsEmbedded(t *testing.T) {
	seen := map[string]bool{}
	var visit func(*url.URL)
	visit = func(u *url.URL) {
		if seen[u.String()] {
			return
		}
		seen[u.String()] = true
		w := request(http.MethodGet, u.String(), "")
		policy := w.Header().Get("Content-Security-Policy")
		if u.Host != "" || w.Code != http.StatusOK || !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
			t.Errorf("%s: status %d, policy %q", u, w.Code, policy)
		}
		if strings.HasPrefix(w.Header().Get("Content-Type"), "text/html") && strings.Contains(w.Body.String(), "{{") {
			t.Errorf("%s has a gap that is not filled in", u)
		}
		for _, match := range reference.FindAllStringSubmatch(w.Body.String(), -1) {
			next, err := u.Parse(match[1] + match[2])
			if err != nil {
				t.Fatal(err)
			}
			visit(next)
		}
	}
	visit(&url.URL{Path: "/"})
	for _, path := range []string{"/school", "/leraar", "/brieven", "/src/overlay.js"} {
		if !seen[path] {
			t.Errorf("nothing leads to %s", path)
		}
	}
}

func TestStatuses(t *testing.T) {
	for target, want := range map[string]int{
		"/src/": 404, "/nergens": 404, "/package.json": 404, "/pages/shared/layout.html": 404, "/src/../eslint.config.js": 404,
	} {
		if got := request(http.MethodGet, target, "").Code; got != want {
			t.Errorf("%s: got %d, want %d", target, got, want)
		}
	}
	if got := request(http.MethodPost, "/", "").Code; got != http.StatusMethodNotAllowed {
		t.Errorf("POST: got %d", got)
	}
	if got := request(http.MethodGet, "/", request(http.MethodGet, "/", "").Header().Get("ETag")).Code; got != http.StatusNotModified {
		t.Errorf("with its own ETag: got %d", got)
	}
	if got := request(http.MethodGet, "/school/?niveau=2", "").Header().Get("Location"); got != "../school?niveau=2" {
		t.Errorf("a trailing slash leads to %q", got)
	}
}
