package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// flagSet is a run of Hunspell's two-letter flags.
type flagSet string

// has reports whether a flag starts with one of the prefixes.
func (f flagSet) has(prefixes ...string) bool {
	for i := 0; i+1 < len(f); i += 2 {
		if slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(string(f[i:i+2]), p) }) {
			return true
		}
	}
	return false
}

// hunspell is OpenTaal's Hunspell dictionary. Its affix flags show word class:
// Z makes plurals, Y diminutives, A adjective forms, V verb forms, C compounds.
type hunspell struct {
	flags   map[string]flagSet  // of all entries for a word
	forms   map[string]bool     // the correct words, with their suffixed forms
	plurals map[string][]string // by singular
}

type suffixRule struct {
	strip, add string
	condition  *regexp.Regexp
}

func readHunspell(base string) (*hunspell, error) {
	rules := map[string][]suffixRule{}
	err := eachLine(base+".aff", func(line string) {
		f := strings.Fields(line) // SFX flag strip add/flags condition
		if len(f) < 5 || f[0] != "SFX" {
			return
		}
		add, _, _ := strings.Cut(f[3], "/")
		condition, err := regexp.Compile(f[4] + "$")
		if err == nil && !strings.HasSuffix(add, "-") {
			rules[f[1]] = append(rules[f[1]], suffixRule{strings.TrimPrefix(f[2], "0"), strings.TrimPrefix(add, "0"), condition})
		}
	})
	if err != nil {
		return nil, err
	}
	h := &hunspell{flags: map[string]flagSet{}, forms: map[string]bool{}, plurals: map[string][]string{}}
	err = eachLine(base+".dic", func(line string) {
		line, _, _ = strings.Cut(line, "\t")
		if entry, flags, _ := strings.Cut(line, "/"); entry != "" && !strings.Contains(line, `\/`) && len(flags)%2 == 0 {
			h.add(entry, flagSet(flags), rules)
		}
	})
	for word, flags := range h.flags {
		if flags.has("Fw") {
			delete(h.forms, word)
		}
	}
	return h, err
}

func (h *hunspell) add(entry string, flags flagSet, rules map[string][]suffixRule) {
	word := lexicon.Normalize(entry)
	h.flags[word] += flags
	if flags.has("Fw", "Cx", "Wn") || strings.HasSuffix(word, "-") || strings.Trim(word, "0123456789") == "" {
		return
	}
	h.forms[word] = true
	for i := 0; i < len(flags); i += 2 {
		flag := flags[i : i+2]
		if !flag.has("Z", "Y", "A", "V") {
			continue // the others make compounds, streets and the genitives of names
		}
		for _, rule := range rules[string(flag)] {
			if rest, ok := strings.CutSuffix(entry, rule.strip); ok && rule.condition.MatchString(entry) {
				form := lexicon.Normalize(rest + rule.add)
				h.forms[form] = true
				if flag.has("Z") && !flag.has("Zk", "Zm") && !slices.Contains(h.plurals[word], form) {
					h.plurals[word] = append(h.plurals[word], form)
				}
			}
		}
	}
}
