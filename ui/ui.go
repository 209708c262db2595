// Package ui serves the editor plugin and the pages, which are embedded in the program.
//
// The plugin (src/) is also the npm package. The pages (pages/) are built on it,
// and talk to the server over the websocket at "ws" and the routes under "office",
// next to them. They load nothing from elsewhere and run under a Content-Security-Policy
// that allows no inline script or style and no assignment of markup.
package ui

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"
)

//go:embed src pages
var files embed.FS

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

// A page is the folder pages/Name, served at Path.
type page struct {
	Name, Path, Title string
	Menu              []string // the names of the pages in its navigation
}

// No link leads from school to a page that gives the answers.
var (
	officeMenu = []string{"author", "school", "letters"}
	schoolMenu = []string{"school", "teacher"}
)

var pages = []page{
	{"author", "/", "Schrijven", officeMenu},
	{"school", "/school", "School", schoolMenu},
	{"letters", "/brieven", "Brieven", officeMenu},
	{"teacher", "/leraar", "Voor de leraar", schoolMenu},
}

var aliases = map[string]string{"/meelezer.js": "/src/meelezer.js", "/favicon.ico": "/pages/shared/icon.svg"}

// The types are stated here because Windows takes them from its registry, where they are often wrong.
var contentTypes = map[string]string{
	".js":  "text/javascript; charset=utf-8",
	".css": "text/css; charset=utf-8",
	".svg": "image/svg+xml",
}

// Handler serves the pages /, /school, /leraar and /brieven, the script /meelezer.js, and
// the files that these load.
func Handler() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "no-referrer")
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			header.Set("Allow", "GET, HEAD")
			http.Error(w, "Deze pagina kun je alleen opvragen.", http.StatusMethodNotAllowed)
			return
		}
		for _, p := range pages {
			if p.Path != "/" && r.URL.Path == p.Path+"/" {
				header.Set("Location", strings.TrimSuffix(".."+p.Path+"?"+r.URL.RawQuery, "?"))
				w.WriteHeader(http.StatusMovedPermanently)
				return
			}
		}
		content, contentType, err := load(r.URL.Path)
		if err != nil {
			http.Error(w, "Deze pagina bestaat niet.", http.StatusNotFound)
			return
		}
		header.Set("Content-Type", contentType)
		header.Set("Cache-Control", "no-cache")
		header.Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256(content)))
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
	})
}

func load(urlPath string) (content []byte, contentType string, err error) {
	for _, p := range pages {
		if p.Path == urlPath {
			content, err = render(p)
			return content, "text/html; charset=utf-8", err
		}
	}
	urlPath = cmp.Or(aliases[urlPath], urlPath)
	if contentType = contentTypes[path.Ext(urlPath)]; contentType == "" {
		return nil, "", fs.ErrNotExist
	}
	content, err = files.ReadFile(strings.TrimPrefix(urlPath, "/"))
	return content, contentType, err
}

// render fills in the layout. No user's text goes into it, so it needs no template
// package, which would add megabytes to the program.
func render(p page) ([]byte, error) {
	var navigation strings.Builder
	for _, other := range pages {
		if !slices.Contains(p.Menu, other.Name) {
			continue
		}
		current := ""
		if other.Name == p.Name {
			current = ` aria-current="page"`
		}
		fmt.Fprintf(&navigation, `<a href=".%s"%s>%s</a>`, other.Path, current, other.Title)
	}
	html := "{{layout}}"
	for _, part := range []string{"shared/layout", p.Name + "/page", "shared/history", "shared/spreadsheet", "shared/plain"} {
		content, err := files.ReadFile("pages/" + part + ".html")
		if err != nil {
			return nil, err
		}
		html = strings.ReplaceAll(html, "{{"+path.Base(part)+"}}", string(content))
	}
	return []byte(strings.NewReplacer("{{title}}", p.Title, "{{name}}", p.Name, "{{navigation}}", navigation.String()).Replace(html)), nil
}
