package editorsvc

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// A settingsRequest holds the settings that a message replaces; the others are nil.
type settingsRequest struct {
	Words, Enable, Disable []string
	MinConfidence          *float64
	Markup                 document.Markup
	Styles                 []document.Style
}

func (s *session) configure(d *openDocument, r settingsRequest) (any, error) {
	if err := s.setUp(d, r, d.Size(), func() error { return nil }); err != nil {
		return nil, err
	}
	s.owe(d)
	return nil, nil
}

// setUp gives a document new settings, if they are sound and fill succeeds in
// giving it a text of that many bytes.
func (s *session) setUp(d *openDocument, r settingsRequest, text int, fill func() error) error {
	if err := r.validate(); err != nil {
		return err
	}
	settings, checker := d.settings, d.Checker()
	if r.Words != nil {
		settings.Words = r.Words
	}
	if r.Enable != nil {
		settings.Enable = r.Enable
	}
	if r.Disable != nil {
		settings.Disable = r.Disable
	}
	if r.MinConfidence != nil {
		settings.MinConfidence = *r.MinConfidence
	}
	return s.charge(d, text+size(settings.Words)-d.charged, func() (err error) {
		if r.Words != nil || r.Enable != nil || r.Disable != nil || r.MinConfidence != nil {
			s.share.Do(func() { checker, err = settings.Checker(s.server.options.Check) })
		}
		if err == nil {
			err = fill()
		}
		if err == nil && r.Markup != "" {
			err = d.rewriting(func() error { return d.SetMarkup(r.Markup, r.Styles) })
		}
		if err == nil {
			d.settings = settings
			d.SetChecker(checker)
		}
		return err
	})
}

func (r settingsRequest) validate() error {
	if len(r.Styles) > maxStyles {
		return refuse(codeLimit, "een document mag hoogstens %d stijlen hebben", maxStyles)
	}
	if len(r.Words) > maxWords {
		return refuse(codeLimit, "een document mag hoogstens %d eigen woorden hebben", maxWords)
	}
	if len(r.Enable)+len(r.Disable) > maxRuleNames {
		return refuse(codeLimit, "noem hoogstens %d regels", maxRuleNames)
	}
	for _, word := range slices.Concat(r.Words, r.Enable, r.Disable) {
		if err := checkWord(word); err != nil {
			return err
		}
		if strings.Contains(word, "\n") {
			return refuse(codeInvalid, "geef elk woord apart, zonder regeleinde")
		}
	}
	return nil
}

func size(words []string) int {
	n := 0
	for _, word := range words {
		n += len(word) + 1
	}
	return n
}

func (s *session) listRules(struct{}) (any, error) {
	type rule struct {
		ID          string         `json:"id"`
		Category    check.Category `json:"category"`
		Title       string         `json:"title"`
		Explanation string         `json:"explanation"`
		Off         bool           `json:"off"`
	}
	var rules []rule
	for _, r := range check.Rules() {
		rules = append(rules, rule{r.ID, r.Category, r.Title, r.Explanation, r.Off})
	}
	return map[string][]rule{"rules": rules}, nil
}
