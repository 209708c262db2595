package charset_test

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/charset"
)

var encodings = map[string]string{
	"UTF-8":             "één €",
	"UTF-8 with a mark": "\xef\xbb\xbféén €",
	"Windows-1252":      "\xe9\xe9n \x80",
	"UTF-16 LE":         "\xff\xfe\xe9\x00\xe9\x00n\x00 \x00\xac\x20",
	"UTF-16 BE":         "\xfe\xff\x00\xe9\x00\xe9\x00n\x00 \x20\xac",
	"UTF-16, no mark":   "\xe9\x00\xe9\x00n\x00 \x00\xac\x20",
}

func TestDecode(t *testing.T) {
	for name, data := range encodings {
		if got, _, err := charset.Decode([]byte(data)); got != "één €" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	for name, data := range map[string]string{
		"a picture":          "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR",
		"UTF-16, cut short":  "\xff\xfea\x00b",
		"half a pair":        "\xff\xfe\x3d\xd8a\x00",
		"UTF-8, a byte lost": "één caf\xc3",
	} {
		if got, _, err := charset.Decode([]byte(data)); err == nil {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestOtherCodePagesAreRefused(t *testing.T) {
	for name, line := range map[string]string{
		"Chinese in GBK": "\xb9\xfe\xc0\xfb\xb2\xa8\xcc\xd8",
		"Dutch in GBK":   "\xa8\xa6\xa8\xa6n caf\xa8\xa6",
		"Windows-1251":   "\xcc\xee\xf1\xea\xe2\xe0",
		"DOS":            "\x82\x82n caf\x82 in Belgi\x89",
		"Macintosh":      "caf\x8e",
	} {
		if got, _, err := charset.Decode([]byte("Kop\n" + line)); err == nil || !strings.Contains(err.Error(), "tekenset van het bestand is onbekend (zie regel 2)") {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestWesternTextIsNoOtherCodePage(t *testing.T) {
	_, legacy, _ := charset.Decode([]byte("caf\xe9"))
	for _, text := range []string{"‚zo’", "5‰", "“Héééé…” – €\u00a05", "«één»", "CAFÉ", "¡Hola!", "Conceição", "m²", "ÉÉN", "Één", "Þórður"} {
		data, _ := legacy.Encode(text)
		if got, _, err := charset.Decode(data); got != text {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
}

func TestDamageIsLocated(t *testing.T) {
	for _, data := range []string{"één\nregel \xff\nmeer", "één\nregel \x00\nmeer"} {
		if _, _, err := charset.Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), "regel 2") {
			t.Errorf("%q: got %v", data, err)
		}
	}
}

func TestEncodeRefusesWhatDoesNotFit(t *testing.T) {
	_, legacy, _ := charset.Decode([]byte("caf\xe9"))
	if data, err := legacy.Encode("Łódź"); err == nil {
		t.Errorf("got %q", data)
	}
}

func FuzzRoundTrip(f *testing.F) {
	for _, data := range encodings {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, encoding, err := charset.Decode(data); err == nil {
			if back, err := encoding.Encode(text); !bytes.Equal(back, data) || !utf8.ValidString(text) {
				t.Errorf("%q came back as %q, %v", text, back, err)
			}
		}
	})
}
