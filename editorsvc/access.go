package editorsvc

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/editorsvc/internal/wordfile"
)

const tokenCookie = "meelezer-token"

// extensionOrigin is that of our own browser extension, and follows from the key in
// ui/extension/manifest.json. A browser lets no page show it, so it is always allowed.
const extensionOrigin = "chrome-extension://modkfejidiemlhmaiboapabahamfgeco"

func (o Options) validate() error {
	if o.MaxConnections < 0 || o.MaxText < 0 {
		return errors.New("een limiet kan niet negatief zijn")
	}
	if _, err := wordfile.Read(o.Dictionary); err != nil {
		return err
	}
	for _, origin := range o.Origins {
		scheme, host, _ := strings.Cut(origin, "://")
		if origin != "*" && (scheme == "" || host == "" || strings.ContainsAny(host, "/?# ")) {
			return fmt.Errorf("%q is geen origin; schrijf bijvoorbeeld https://www.example.org, zonder pad", origin)
		}
	}
	for _, host := range o.Hosts {
		if host == "" || strings.ContainsAny(host, ":/ ") {
			return fmt.Errorf("%q is geen hostnaam; schrijf bijvoorbeeld meelezer.example.org, zonder poort", host)
		}
	}
	return nil
}

// guard keeps out the pages of other sites. They could otherwise reach a server on
// the visitor's own machine, directly (Origin) or by pointing their name at it (Host).
func (s *Server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		origin := r.Header.Get("Origin")
		w.Header().Add("Vary", "Origin")
		switch {
		case !s.allowsHost(r.Host):
			s.deny(w, r, http.StatusForbidden, "host", "deze hostnaam is niet toegestaan; zie --allow-host")
			return
		case origin == "":
		case origin == extensionOrigin, matchesAny(s.options.Origins, origin):
			w.Header().Set("Access-Control-Allow-Origin", origin)
			if r.Method == http.MethodOptions {
				w.Header().Set("Access-Control-Allow-Methods", "GET, POST")
				w.Header().Set("Access-Control-Allow-Headers", "Authorization, Content-Type")
				w.WriteHeader(http.StatusNoContent)
				return
			}
		case !strings.EqualFold(origin, "http://"+r.Host) && !strings.EqualFold(origin, "https://"+r.Host):
			s.deny(w, r, http.StatusForbidden, "origin", "deze website is niet toegestaan; zie --allow-origin")
			return
		}
		next.ServeHTTP(w, r)
	})
}

// allowsHost lets all IP addresses pass: only a name can be made to point elsewhere.
func (s *Server) allowsHost(hostPort string) bool {
	host := strings.TrimSuffix((&url.URL{Host: hostPort}).Hostname(), ".")
	_, err := netip.ParseAddr(host)
	return err == nil || strings.EqualFold(host, "localhost") || matchesAny(s.options.Hosts, host)
}

// matchesAny reports whether a pattern fits s. One * in it stands for any text.
func matchesAny(patterns []string, s string) bool {
	s = strings.ToLower(s)
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		head, tail, wild := strings.Cut(strings.ToLower(pattern), "*")
		rest, ok := strings.CutPrefix(s, head)
		return ok && (rest == "" && !wild || wild && strings.HasSuffix(rest, tail))
	})
}

func (s *Server) deny(w http.ResponseWriter, r *http.Request, status int, reason, message string) {
	s.metrics.refusals.WithLabelValues(reason).Inc()
	s.log.Warn("request refused", "reason", reason, "remote", r.RemoteAddr)
	plain(w, status, message)
}

func (s *Server) isToken(shown string) bool {
	want, got := sha256.Sum256([]byte(s.options.Token)), sha256.Sum256([]byte(shown))
	return subtle.ConstantTimeCompare(want[:], got[:]) == 1
}

// admitsForm reports whether a request may go on, and otherwise answers it. The token
// may be in a header, the URL, the cookie or the fields that LanguageTool's clients have for it.
func (s *Server) admitsForm(w http.ResponseWriter, r *http.Request, form url.Values) bool {
	shown := []string{
		strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer "), r.URL.Query().Get("token"),
		form.Get("apiKey"), form.Get("password"),
	}
	if cookie, err := r.Cookie(tokenCookie); err == nil {
		token, _ := url.QueryUnescape(cookie.Value)
		shown = append(shown, token)
	}
	if s.options.Token == "" || slices.ContainsFunc(shown, s.isToken) {
		return true
	}
	w.Header().Set("WWW-Authenticate", "Bearer")
	s.deny(w, r, http.StatusUnauthorized, "token", "deze server vraagt een toegangscode; zet ?token=CODE achter het adres")
	return false
}

func (s *Server) needsToken(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.admitsForm(w, r, nil) {
			next.ServeHTTP(w, r)
		}
	})
}

// guardPages trades a token in the URL for a cookie, which takes it out of the
// address bar and lets the pages connect without knowing of it. Scripts and style
// sheets need no token, because other sites load the plugin from here.
func (s *Server) guardPages(pages http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query := r.URL.Query()
		switch ext := path.Ext(r.URL.Path); {
		case r.Method == http.MethodGet && (ext == ".js" || ext == ".css"):
			pages.ServeHTTP(w, r)
		case s.options.Token != "" && s.isToken(query.Get("token")):
			http.SetCookie(w, &http.Cookie{
				Name: tokenCookie, Value: url.QueryEscape(s.options.Token), Path: "/", HttpOnly: true,
				SameSite: http.SameSiteLaxMode, Secure: r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https",
			})
			query.Del("token")
			target := url.URL{Path: r.URL.Path, RawQuery: query.Encode()}
			http.Redirect(w, r, target.String(), http.StatusSeeOther)
		default:
			s.needsToken(pages).ServeHTTP(w, r)
		}
	})
}
