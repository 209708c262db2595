package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
)

// Settings are a client's wishes, which go before those of the server.
type Settings struct {
	Words           []string // lines of a word list
	Enable, Disable []string // rule ids and categories
	MinConfidence   float64
}

// Checker returns a checker for the options with these settings on top.
func (s Settings) Checker(o check.Options) (*check.Checker, error) {
	o, err := s.Options(o)
	if err != nil {
		return nil, err
	}
	return check.New(o)
}

// Options puts these settings on top of o.
func (s Settings) Options(o check.Options) (check.Options, error) {
	if len(s.Words) > 0 {
		words, err := o.Words.Extend(strings.NewReader(strings.Join(s.Words, "\n")))
		if err != nil {
			return o, fmt.Errorf("eigen woorden, %w", err)
		}
		o.Words = words
	}
	if len(s.Enable)+len(s.Disable) > 0 {
		// A rule's id goes before its category, so an id of the server's must make way for either.
		named := slices.Concat(s.Enable, s.Disable)
		for _, r := range check.Rules() {
			if slices.Contains(named, string(r.Category)) {
				named = append(named, r.ID)
			}
		}
		overruled := func(name string) bool { return slices.Contains(named, name) }
		o.Enable = append(slices.DeleteFunc(slices.Clone(o.Enable), overruled), s.Enable...)
		o.Disable = append(slices.DeleteFunc(slices.Clone(o.Disable), overruled), s.Disable...)
	}
	o.MinConfidence = cmp.Or(s.MinConfidence, o.MinConfidence)
	return o, nil
}
