package languagetool

import (
	"net/url"
	"slices"

	"github.com/meelezer/meelezer/check"
)

type software struct {
	Name       string `json:"name"`
	Version    string `json:"version"`
	BuildDate  string `json:"buildDate"` // Clients read it; a reproducible build has none.
	APIVersion int    `json:"apiVersion"`
	Premium    bool   `json:"premium"`
}

func (a *api) software() software {
	return software{Name: "Meelezer", Version: a.Version, APIVersion: 1}
}

// configInfo answers /v2/configinfo, from which clients make their list of rules.
// They read each rule as a map of strings, in which a property is true if it is there.
func (a *api) configInfo(form url.Values) (any, error) {
	if _, err := chooseLanguage(form); err != nil && form.Has("language") {
		return nil, err
	}
	rules := []map[string]string{}
	for _, r := range a.rules {
		c := categories[r.Category]
		rule := map[string]string{
			"ruleId": ruleID(r.ID), "description": r.Title, "categoryId": c.ID, "categoryName": c.Name, "locQualityIssueType": c.issueType,
		}
		if r.ID == check.UnknownWord {
			rule["isDictionaryBasedSpellingRule"] = "yes"
		}
		if !a.isOn(r) {
			rule["isDefaultOff"] = "yes"
		}
		if isTextLevel(r) {
			rule["isTextLevelRule"], rule["minToCheckParagraph"] = "yes", "-1" // It needs all paragraphs.
		}
		rules = append(rules, rule)
	}
	return map[string]any{"software": a.software(), "parameter": map[string]int{"maxTextLength": maxText}, "rules": rules}, nil
}

// isOn reports whether a rule runs for a client that chooses none.
func (a *api) isOn(r check.Rule) bool {
	for _, name := range []string{r.ID, string(r.Category)} {
		if off := slices.Contains(a.Check.Disable, name); off || slices.Contains(a.Check.Enable, name) {
			return !off
		}
	}
	return !r.Off
}

// isTextLevel reports whether a rule compares sentences.
func isTextLevel(r check.Rule) bool {
	only := check.Options{Enable: []string{r.ID}}
	for _, c := range check.Categories() {
		only.Disable = append(only.Disable, string(c))
	}
	checker, err := check.New(only)
	return err == nil && checker.ChecksAcross()
}
