package languagetool

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	"github.com/meelezer/meelezer/robustparse"
)

type reply struct {
	Software software `json:"software"`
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
	used, err := chooseLanguage(form)
	if err != nil {
		return nil, err
	}
	enable, disable, err := choose(a.rules, form)
	if err != nil {
		return nil, err
	}
	_, options, err := a.dictionary.read()
	if err != nil {
		return nil, err
	}
	checker, err := document.Settings{Enable: enable, Disable: disable}.Checker(options)
	if err != nil {
		return nil, err
	}

	r := &reply{Software: a.software(), SentenceRanges: [][2]int{}, Matches: []match{}}
	sentences := robustparse.Sentences(in.text)
	for _, s := range sentences {
		offset, length, _ := in.source(s.From, s.To)
		r.SentenceRanges = append(r.SentenceRanges, [2]int{offset, offset + length})
	}
	dutch, detected := dutchSentences(checker.Lexicon(), in.text, sentences, listIn(form, "preferredLanguages"))
	r.Language.language, r.Language.Detected = language{Name: used.Name, Code: used.LongCode}, detected
	if form.Get("language") == "auto" {
		sentences = dutch
	}
	if len(sentences) == 0 || mode == "textLevelOnly" && !checker.ChecksAcross() {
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
	share.Do(func() { inSentences = checker.CheckParagraphs(in.text, inSentences) }) // Clients ask for those along with the sentences.
	findings := inSentences
	if mode != "allButTextLevelOnly" {
		share.Do(func() { findings = checker.CheckAcross(in.text, inSentences) })
	}
	for _, f := range findings {
		_, inSentence := slices.BinarySearchFunc(inSentences, f.From, func(g check.Finding, from int) int { return cmp.Compare(g.From, from) })
		at, _ := slices.BinarySearchFunc(sentences, f.From+1, func(s robustparse.Span, at int) int { return cmp.Compare(s.To, at) })
		checked := at < len(sentences) && sentences[at].From <= f.From
		if checked && (mode != "textLevelOnly" || !inSentence) {
			r.Matches = append(r.Matches, a.match(in, sentences[at], f))
		}
	}
	return r, nil
}
