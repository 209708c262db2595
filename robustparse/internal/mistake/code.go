package mistake

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// A Code is a kind of error, as an analysis reports it.
type Code string

// The error codes. Package robustparse has an example of each.
const (
	StemT        Code = "stem-t"
	Participle   Code = "participle"
	PastSpelling Code = "past"
	SubjectVerb  Code = "subject-verb"
	Determiner   Code = "determiner"
	Adjective    Code = "adjective"
	Relative     Code = "relative"
	WatDat       Code = "wat-dat"
	AlsDan       Code = "als-dan"
	Possessive   Code = "possessive"
	HunSubject   Code = "hun"
	NaNaar       Code = "na-naar"
	FinalN       Code = "final-n"
	UnknownWord  Code = "unknown-word"

	VerbForm      Code = "verb-form"
	NounNumber    Code = "noun-number"
	Homophone     Code = "homophone"
	WrongWord     Code = "wrong-word"
	MissingWord   Code = "missing-word"
	ExtraWord     Code = "extra-word"
	DoubledWord   Code = "doubled-word"
	SplitCompound Code = "split-compound"
	SplitVerb     Code = "split-verb"
	SplitAdverb   Code = "split-adverb"
	SplitWord     Code = "split-word"
	RunOn         Code = "run-on"
	WordOrder     Code = "word-order"
	MissingComma  Code = "missing-comma"
	CommaAdvice   Code = "comma-advice"
	RunTogether   Code = "run-together"
)

// Code returns the kind of error, given the tag of the word that was meant.
func (m Mistake) Code(meant lexicon.Tag) Code {
	if m.Slip < FormSlips && meant.Class() == lexicon.Noun { // geen geldt
		return WrongWord
	}
	switch m.Slip {
	case ToParticiple, FromParticiple, ToThird, ToFirst:
		switch {
		case m.Slip == FromParticiple && m.Meant[len(m.Meant)-2:] != "dt", meant.Has(lexicon.PastParticiple):
			return Participle
		case !EndsInD(m.Meant):
			return SubjectVerb
		}
		return StemT
	case ToDat, ToDie:
		if meant.Has(lexicon.Determiner) {
			return Determiner
		}
		return Relative
	case ToPlural:
		if meant.Has(lexicon.Infinitive) {
			return VerbForm
		}
	case Join:
		switch class := meant.Class(); {
		case class == lexicon.Verb:
			return SplitVerb
		case class == lexicon.Noun || class == lexicon.Adjective || class == lexicon.Special:
			return SplitCompound
		case class == lexicon.Adverb && slices.ContainsFunc(placeWords, func(w string) bool { return strings.HasPrefix(strings.ToLower(m.Meant), w) }):
			return SplitAdverb
		}
	}
	if m.Slip.Inserts() != "" {
		return MissingWord
	}
	return codes[m.Slip]
}

// placeWords take a preposition behind them: eraan, waarmee.
var placeWords = []string{"er", "daar", "hier", "waar"}

// Audible reports whether the slip takes a t that one can hear off a participle,
// or adds one: heeft gebruik. Writers seldom do that.
func (m Mistake) Audible(meant lexicon.Tag) bool {
	return (m.Slip == ToThird || m.Slip == ToFirst) && !meant.Has(lexicon.Finite) && !EndsInD(m.Meant)
}

var codes = [Slips]Code{
	ToSecond: SubjectVerb, ToPlural: SubjectVerb, PluralToThird: SubjectVerb, PluralToFirst: SubjectVerb,
	PluralToSecond: SubjectVerb, PastToPlural: SubjectVerb, PastToSingular: SubjectVerb,
	ToPast: PastSpelling, FromPast: PastSpelling, AddE: Adjective, DropE: Adjective,
	ToHet: Determiner, ToDe: Determiner, ToNeuter: Determiner, ToCommon: Determiner,
	WatToDat: WatDat, ToDan: AlsDan, ToAls: AlsDan, ToPossessive: Possessive, ToPersonal: Possessive,
	ToZij: HunSubject, ToNaar: NaNaar, ToNa: NaNaar, AddN: FinalN, DropN: FinalN,
	NounToPlural: NounNumber, NounToSingular: NounNumber, ToPerfect: VerbForm, ToInfinitive: VerbForm,
	Replace: WrongWord, Delete: ExtraWord, Join: SplitWord, Cut: RunOn,
	VerbForward: WordOrder, VerbBack: WordOrder, Separate: WordOrder, Comma: MissingComma, FullStop: RunTogether,
}

// EndsInD reports whether a form ends in -d or -dt, where the t cannot be heard.
func EndsInD(form string) bool {
	n := len(form)
	return n > 1 && (form[n-1] == 'd' || form[n-2:] == "dt")
}
