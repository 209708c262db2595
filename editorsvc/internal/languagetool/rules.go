package languagetool

import (
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
)

type category struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// categories gives LanguageTool's names for ours. Its clients choose colours by them.
var categories = map[check.Category]struct {
	category
	issueType string
}{
	check.Spelling:    {category{"TYPOS", "Spelling"}, "misspelling"},
	check.Capitals:    {category{"CASING", "Hoofdletters"}, "typographical"},
	check.Verb:        {category{"GRAMMAR", "Grammatica"}, "grammar"},
	check.Agreement:   {category{"GRAMMAR", "Grammatica"}, "grammar"},
	check.Grammar:     {category{"GRAMMAR", "Grammatica"}, "grammar"},
	check.Confusion:   {category{"CONFUSED_WORDS", "Verwarde woorden"}, "grammar"},
	check.Punctuation: {category{"PUNCTUATION", "Leestekens"}, "typographical"},
	check.Style:       {category{"STYLE", "Stijl"}, "style"},
}

// spellerID is LanguageTool's id for unknown Dutch words. Clients apply their
// personal dictionaries only to ids of this kind.
const spellerID = "MORFOLOGIK_RULE_NL_NL"

// ruleID writes one of our ids as LanguageTool would.
func ruleID(id string) string {
	if id == check.UnknownWord {
		return spellerID
	}
	return strings.ToUpper(strings.ReplaceAll(id, "-", "_"))
}

// choose turns a request's choice of rules into our ids. It ignores names that it
// does not know: clients keep lists that were made for LanguageTool's own rules.
func choose(rules []check.Rule, form url.Values) (enable, disable []string, err error) {
	onRules, offRules := listIn(form, "enabledRules"), listIn(form, "disabledRules")
	onCategories, offCategories := listIn(form, "enabledCategories"), listIn(form, "disabledCategories")
	only := form.Get("enabledOnly") == "true" || form.Get("enabledOnly") == "yes"
	if only && len(onRules)+len(onCategories) == 0 {
		return nil, nil, errors.New("'enabledOnly' heeft 'enabledRules' of 'enabledCategories' nodig")
	}
	for _, r := range rules {
		named := func(list []string) bool { return slices.Contains(list, ruleID(r.ID)) || slices.Contains(list, r.ID) }
		grouped := func(list []string) bool {
			return slices.Contains(list, categories[r.Category].ID) || slices.Contains(list, string(r.Category))
		}
		switch {
		case named(offRules), !named(onRules) && (grouped(offCategories) || only && !grouped(onCategories)):
			disable = append(disable, r.ID)
		case named(onRules), grouped(onCategories), r.Category == check.Style && form.Get("level") == "picky":
			enable = append(enable, r.ID)
		}
	}
	return enable, disable, nil
}

// listIn returns the values of a parameter that commas separate.
func listIn(form url.Values, name string) []string {
	return strings.FieldsFunc(form.Get(name), func(r rune) bool { return r == ',' || r == ' ' })
}
