package editorsvc

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func pages() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "pagina") })
}

// ask hands a request to the server in memory. Headers alternate names and values.
func ask(s *Server, method, target string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	r.Host = "127.0.0.1:8081"
	for i := 0; i < len(headers); i += 2 {
		if r.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			r.Host = headers[i+1]
		}
	}
	w := httptest.NewRecorder()
	s.ServeHTTP(w, r)
	return w
}

func TestHostAndOrigin(t *testing.T) {
	s, _ := start(t, Options{Pages: pages(), Hosts: []string{"taal.example"}, Origins: []string{"https://krant.example", "moz-extension://*"}})
	for _, c := range []struct {
		header, value string
		want          int
	}{
		{"Host", "localhost:9000", 200},
		{"Host", "[::1]:8081", 200},
		{"Host", "Taal.Example", 200},
		{"Host", "ander.example:8081", 403},
		{"Host", "localhost.ander.example", 403},
		{"Host", "taal.example.ander.example", 403},
		{"Origin", "http://127.0.0.1:8081", 200},
		{"Origin", "https://krant.example", 200},
		{"Origin", "moz-extension://1234", 200},
		{"Origin", "http://127.0.0.1:9000", 403},
		{"Origin", "http://krant.example", 403},
		{"Origin", "https://krant.example.ander.example", 403},
		{"Origin", "null", 403},
		{"Origin", extensionOrigin, 200},
		{"Origin", extensionOrigin + ".ander.example", 403},
		{"Origin", strings.Replace(extensionOrigin, "chrome-extension", "https", 1), 403},
		{"Origin", "chrome-extension://" + strings.Repeat("a", 32), 403},
	} {
		for _, path := range []string{"/", "/metrics", "//v2//check?language=nl&text=Hoi"} {
			if got := ask(s, "GET", path, c.header, c.value).Code; got != c.want {
				t.Errorf("%s with %s: %s: got %d, want %d", path, c.header, c.value, got, c.want)
			}
		}
	}
	if w := ask(s, "OPTIONS", "/v2/check", "Origin", "https://krant.example"); w.Code != 204 || w.Header().Get("Access-Control-Allow-Origin") != "https://krant.example" {
		t.Errorf("preflight: got %d, %v", w.Code, w.Header())
	}
}

func TestTheWebsocketIsGuarded(t *testing.T) {
	_, url := start(t, Options{Token: "sesam"})
	for _, c := range []struct {
		query  string
		header http.Header
		want   int
	}{
		{"", nil, 401},
		{"?token=sesa", nil, 401},
		{"?token=sesam", http.Header{"Origin": {"https://ander.example"}}, 403},
		{"?token=sesam", http.Header{"Host": {"ander.example"}}, 403},
		{"?token=sesam", http.Header{"Origin": {url}}, 101},
		{"", http.Header{"Origin": {extensionOrigin}}, 401},
		{"?token=sesam", http.Header{"Origin": {extensionOrigin}}, 101},
		{"", http.Header{"Authorization": {"Bearer sesam"}}, 101},
	} {
		if _, got := connect(t, url+"/ws"+c.query, c.header); got != c.want {
			t.Errorf("%q %v: got %d, want %d", c.query, c.header, got, c.want)
		}
	}
}

func TestToken(t *testing.T) {
	s, _ := start(t, Options{Pages: pages(), Token: "open;sesam"})
	for target, want := range map[string]int{
		"/": 401, "/?token=": 401, "/metrics": 401, "/v2/check?language=nl&text=Hoi": 401,
		"/healthz": 200, "/readyz": 200, "/plugin.js": 200, "/v2/languages": 200, "/v2/info": 200, "/v2/configinfo?language=nl": 200, "/v2/words": 401,
		"/v2/check?language=nl&text=Hoi&username=ik&apiKey=open%3Bsesam": 200,
	} {
		if got := ask(s, "GET", target).Code; got != want {
			t.Errorf("%s: got %d, want %d", target, got, want)
		}
	}
	w := ask(s, "GET", "/school?niveau=2&token=open%3Bsesam")
	cookie, _, _ := strings.Cut(w.Header().Get("Set-Cookie"), ";")
	if got := w.Header().Get("Location"); got != "/school?niveau=2" {
		t.Errorf("redirected to %q", got)
	}
	if got := ask(s, "GET", "/school", "Cookie", cookie).Body.String(); got != "pagina" {
		t.Errorf("with the cookie: got %q", got)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for _, o := range []Options{
		{Origins: []string{"krant.example"}}, {Origins: []string{"https://krant.example/"}},
		{Hosts: []string{"taal.example:80"}}, {MaxConnections: -1},
	} {
		if _, err := New(o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
}
