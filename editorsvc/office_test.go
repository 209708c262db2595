package editorsvc

import (
	"bytes"
	"encoding/json"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

func officeFixture(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("../internal/file/office/testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func textRequest(data []byte) *http.Request {
	return httptest.NewRequest(http.MethodPost, "http://localhost/office/text", bytes.NewReader(data))
}

// applyRequest sends fields as a browser does, with CRLF in the text.
func applyRequest(data []byte, text ...string) *http.Request {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, _ := form.CreateFormFile("file", "brief")
	_, _ = part.Write(data)
	for _, text := range text {
		_ = form.WriteField("text", strings.ReplaceAll(text, "\n", "\r\n"))
	}
	_ = form.Close()
	r := httptest.NewRequest(http.MethodPost, "http://localhost/office/apply", &body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

func answerTo[T any](t *testing.T, s *Server, r *http.Request) (reply T) {
	t.Helper()
	w := httptest.NewRecorder()
	if s.ServeHTTP(w, r); json.Unmarshal(w.Body.Bytes(), &reply) != nil {
		t.Fatalf("%d %s", w.Code, w.Body)
	}
	return reply
}

func TestOfficeFilesComeBackChanged(t *testing.T) {
	s, _ := start(t, Options{})
	for _, format := range []string{"docx", "odt"} {
		data := officeFixture(t, "brief."+format)
		opened := answerTo[officeText](t, s, textRequest(data))
		if body := string([]rune(opened.Text)[:opened.Body]); opened.Format != format || !strings.HasSuffix(body, "\nEen cel\n") {
			t.Errorf("got %+v", opened)
		}
		if same := answerTo[officeCopy](t, s, applyRequest(data, opened.Text)); !bytes.Equal(same.Data, data) || same.Skipped == nil {
			t.Errorf("%s: the same text gave another file", format)
		}

		text := strings.NewReplacer("word blij", "wordt blij", "Een kop\n", "Een kop\nNieuw 🙂\n", ".\n\n", ".\n").Replace(opened.Text)
		changed := answerTo[officeCopy](t, s, applyRequest(data, strings.Replace(text, "\uFFFC", "", 1)))
		if got := answerTo[officeText](t, s, textRequest(changed.Data)); got.Text != text {
			t.Errorf("got %q, want %q", got.Text, text)
		}
		if len(changed.Skipped) != 1 || !strings.Contains(changed.Skipped[0].Message, "afbeelding") || !strings.Contains(changed.MIME, "document") {
			t.Errorf("%s: the picture that stayed is not reported: %v", format, changed.Skipped)
		}
	}
}

func TestOfficeStylesAreInUnits(t *testing.T) {
	s, _ := start(t, Options{})
	data := officeFixture(t, "verslag.odt")
	data, _, err := office.Edit(data, []markup.Edit{{Text: "🙂"}})
	if err != nil {
		t.Fatal(err)
	}
	opened, styled := answerTo[officeText](t, s, textRequest(data)), map[string]string{}
	for _, style := range opened.Styles {
		styled[style.Kind] = string(utf16.Decode(utf16.Encode([]rune(opened.Text))[style.From:style.To]))
	}
	if diff := cmp.Diff(map[string]string{"item": "", "raised": "2", "unspelled": "international understanding"}, styled); diff != "" {
		t.Error(diff)
	}
}

// zeros is a body without an end.
type zeros struct{}

func (zeros) Read(p []byte) (int, error) { return len(p), nil }

func TestOfficeRoutesRefuse(t *testing.T) {
	s, _ := start(t, Options{})
	locked, _ := start(t, Options{Token: "geheim"})
	full, _ := start(t, Options{}, func(s *Server) { s.inFlight.Max = 1 })
	data := officeFixture(t, "brief.docx")
	with := func(r *http.Request, change func(*http.Request)) *http.Request { change(r); return r }
	for _, c := range []struct {
		server  *Server
		request *http.Request
		status  int
		want    string
	}{
		{s, textRequest(nil), 422, "geen DOCX- of ODT-bestand"},
		{s, textRequest(data[:len(data)/2]), 422, "beschadigd"},
		{s, textRequest(officeFixture(t, "klanten.xlsx")), 422, "geen tekstbestand"},
		{s, with(textRequest(nil), func(r *http.Request) { r.ContentLength = 65 << 20 }), 413, "meer dan 64 MB"},
		{s, with(textRequest(nil), func(r *http.Request) { r.Body = io.NopCloser(zeros{}) }), 413, "meer dan 64 MB"},
		{s, applyRequest(data), 400, "formulier"},
		{s, applyRequest(data, "\xff"), 400, "UTF-8"},
		{s, with(applyRequest(data, "a"), func(r *http.Request) { r.Body = io.NopCloser(io.LimitReader(r.Body, r.ContentLength-8)) }), 400, "formulier"},
		{s, applyRequest(data, strings.Repeat("a", maxConnectionText+1)), 413, "tekst is te lang"},
		{s, with(textRequest(data), func(r *http.Request) { r.Header.Set("Origin", "https://example.org") }), 403, "website"},
		{locked, textRequest(data), 401, "toegangscode"},
		{full, textRequest(make([]byte, 1<<20)), 503, "vol"},
	} {
		w := httptest.NewRecorder()
		if c.server.ServeHTTP(w, c.request); w.Code != c.status || !strings.Contains(w.Body.String(), c.want) || c.server.inFlight.Used() != 0 {
			t.Errorf("got %d %s, want %d %s", w.Code, w.Body, c.status, c.want)
		}
	}
}
