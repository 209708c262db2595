package robustparse

import (
	"github.com/meelezer/meelezer/internal/konst"
	"github.com/meelezer/meelezer/lexicon"
)

// A Sentence is a sequence of tokens with its analyses.
type Sentence struct {
	Tokens   []Token
	Analyses []Analysis // best first; never empty if there are tokens
	Suspects []Suspect  // likeliest first

	tags [][]konst.TagScore
}

// A Suspect is an error that the parser weighed. The best analysis assumes those
// that are likelier than not; the others are for callers who want to find more.
type Suspect struct {
	Error
	Tag        lexicon.Tag // of the word meant
	Confidence float64     // the chance that the error is real
}

// The error codes.
const (
	CodeStemT       Code = "stem-t"       // hij word, ik vindt
	CodeParticiple  Code = "participle"   // is gebeurt, het gebeurd
	CodePast        Code = "past"         // de vergrootte foto
	CodeSubjectVerb Code = "subject-verb" // de stukken is
	CodeDeterminer  Code = "determiner"   // de meisje
	CodeAdjective   Code = "adjective"    // een grote huis
	CodeRelative    Code = "relative"     // het boek die
	CodeWatDat      Code = "wat-dat"      // het boek wat
	CodeAlsDan      Code = "als-dan"      // groter als
	CodePossessive  Code = "possessive"   // jou fiets
	CodeHun         Code = "hun"          // hun hebben
	CodeNaNaar      Code = "na-naar"      // na huis
	CodeFinalN      Code = "final-n"      // beiden kinderen
	CodeUnknownWord Code = "unknown-word" // not in the lexicon, and no compound or name
)

// Fit returns the log probability that the word meant at a place has this tag.
// It ranks the candidates for a misspelled word, and is never below -10.
func (s *Sentence) Fit(word int, tag lexicon.Tag) float64 {
	if word >= 0 && word < len(s.tags) {
		for _, t := range s.tags[word] {
			if t.Tag == tag {
				return float64(t.Score)
			}
		}
	}
	return -10
}
