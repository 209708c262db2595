package languagetool

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	"github.com/meelezer/meelezer/robustparse"
)

type reply struct {
	Software struct {
		Name       string `json:"name"`
		Version    string `json:"version"`
		APIVersion int    `json:"apiVersion"`
	} `json:"software"`
	Warnings struct {
		IncompleteResults bool `json:"incompleteResults"`
	} `json:"warnings"`
	Language struct {
		language
		Detected detection `json:"detectedLanguage"`
	} `json:"language"`
	SentenceRanges [][2]int `json:"sentenceRanges"`
	Matches        []match  `json:"matches"`
}

// check answers /v2/check. If ctx ends first, the reply says that it is incomplete.
func (a *api) check(ctx context.Context, share *fair.Share, form url.Values) (*reply, error) {
	in, err := readInput(form)
	if err != nil {
		return nil, err
	}
	mode := cmp.Or(form.Get("mode"), "all")
	if mode != "all" && mode != "textLevelOnly" && mode != "allButTextLevelOnly" {
		return nil, errors.New("'mode' moet all, textLevelOnly of allButTextLevelOnly zijn")
	}
	code := strings.ReplaceAll(form.Get("language"), "_", "-")
	asked := slices.IndexFunc(languages(), func(l language) bool { return strings.EqualFold(l.LongCode, code) })
	if asked < 0 && code != "auto" {
		return nil, errors.New("'language' moet nl, nl-NL, nl-BE of auto zijn: Meelezer kent alleen Nederlands")
	}
	enable, disable, err := choose(a.rules, form)
	if err != nil {
		return nil, err
	}
	checker, err := document.Settings{Enable: enable, Disable: disable}.Checker(a.Check)
	if err != nil {
		return nil, err
	}

	r := &reply{SentenceRanges: [][2]int{}, Matches: []match{}}
	r.Software.Name, r.Software.Version, r.Software.APIVersion = "Meelezer", a.Version, 1
	used := languages()[max(asked, 0)]
	r.Language.language, r.Language.Detected = language{Name: used.Name, Code: used.LongCode}, detect(checker.Lexicon(), in.text)
	sentences := robustparse.Sentences(in.text)
	for _, s := range sentences {
		offset, length, _ := in.source(s.From, s.To)
		r.SentenceRanges = append(r.SentenceRanges, [2]int{offset, offset + length})
	}
	if asked < 0 && r.Language.Detected.Code != "nl" || mode == "textLevelOnly" && !checker.ChecksAcross() {
		return r, nil
	}

	var inSentences []check.Finding
	for _, s := range sentences {
		if r.Warnings.IncompleteResults = ctx.Err() != nil; r.Warnings.IncompleteResults {
			break
		}
		share.Do(func() {
			result := checker.CheckSentence(in.text[s.From:s.To])
			a.OnCheck(result)
			for _, f := range result.Findings {
				inSentences = append(inSentences, f.Shift(s.From))
			}
		})
	}
	findings := inSentences
	if mode != "allButTextLevelOnly" {
		share.Do(func() { findings = checker.CheckAcross(in.text, inSentences) })
	}
	for _, f := range findings {
		_, inSentence := slices.BinarySearchFunc(inSentences, f.From, func(g check.Finding, from int) int { return cmp.Compare(g.From, from) })
		if mode != "textLevelOnly" || !inSentence {
			at, _ := slices.BinarySearchFunc(sentences, f.From+1, func(s robustparse.Span, at int) int { return cmp.Compare(s.To, at) })
			r.Matches = append(r.Matches, a.match(in, sentences[min(at, len(sentences)-1)], f))
		}
	}
	return r, nil
}
