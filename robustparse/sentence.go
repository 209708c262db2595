package robustparse

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A Sentence is a sequence of tokens with its analyses.
type Sentence struct {
	Tokens   []Token
	Analyses []Analysis // best first; never empty if there are tokens
	Suspects []Suspect  // likeliest first

	lex  *lexicon.Lexicon
	tags [][]konst.TagScore
	gaps map[int]model.Gap
}

// A Suspect is an error that the parser weighed. The best analysis assumes those
// that are likelier than not; the others are for callers who want to find more.
type Suspect struct {
	Error
	Tag        lexicon.Tag // of the word meant
	Confidence float64     // the chance that the error is real
	Focus      string      // the word that the repair puts in, takes out or moves
}

// The error codes.
const (
	CodeStemT       = Code(mistake.StemT)        // hij word, ik vindt
	CodeParticiple  = Code(mistake.Participle)   // is gebeurt, het gebeurd
	CodePast        = Code(mistake.PastSpelling) // de vergrootte foto
	CodeSubjectVerb = Code(mistake.SubjectVerb)  // de stukken is
	CodeDeterminer  = Code(mistake.Determiner)   // de meisje
	CodeAdjective   = Code(mistake.Adjective)    // een grote huis
	CodeRelative    = Code(mistake.Relative)     // het boek die
	CodeWatDat      = Code(mistake.WatDat)       // het boek wat
	CodeAlsDan      = Code(mistake.AlsDan)       // groter als
	CodePossessive  = Code(mistake.Possessive)   // jou fiets
	CodeHun         = Code(mistake.HunSubject)   // hun hebben
	CodeNaNaar      = Code(mistake.NaNaar)       // na huis
	CodeFinalN      = Code(mistake.FinalN)       // beiden kinderen
	CodeUnknownWord = Code(mistake.UnknownWord)  // not in the lexicon, and no compound or name

	CodeVerbForm      = Code(mistake.VerbForm)      // kan niet komt
	CodeNounNumber    = Code(mistake.NounNumber)    // alle reactie
	CodeHomophone     = Code(mistake.Homophone)     // dat lijdt tot
	CodeWrongWord     = Code(mistake.WrongWord)     // en goed idee
	CodeMissingWord   = Code(mistake.MissingWord)   // om het project stoppen
	CodeExtraWord     = Code(mistake.ExtraWord)     // heb gezien heb
	CodeDoubledWord   = Code(mistake.DoubledWord)   // de de krant
	CodeSplitCompound = Code(mistake.SplitCompound) // keuken raam
	CodeSplitVerb     = Code(mistake.SplitVerb)     // op gebeld
	CodeSplitAdverb   = Code(mistake.SplitAdverb)   // waar door
	CodeSplitWord     = Code(mistake.SplitWord)     // het zelfde
	CodeRunOn         = Code(mistake.RunOn)         // opzoek naar
	CodeWordOrder     = Code(mistake.WordOrder)     // gisteren ik ben
	CodeMissingComma  = Code(mistake.MissingComma)  // als je komt neem
	CodeCommaAdvice   = Code(mistake.CommaAdvice)   // a comma would help; only a Suspect, and never an Error
	CodeRunTogether   = Code(mistake.RunTogether)   // two sentences without a full stop
)
