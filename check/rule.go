package check

// A Category groups rules by the kind of error that they find.
type Category string

// The categories.
const (
	Spelling    Category = "spelling"    // non-words, and words written apart or together
	Capitals    Category = "capitals"    // a capital missing or too many
	Verb        Category = "verb"        // d/t and other verb spelling
	Agreement   Category = "agreement"   // words that must share number, person or gender
	Confusion   Category = "confusion"   // one real word or phrase for another, or a doubled word
	Grammar     Category = "grammar"     // a word too few or too many, or in the wrong place
	Punctuation Category = "punctuation" // marks, and the spaces around them
	Style       Category = "style"       // not wrong, but worth a look
)

// Categories returns all categories.
func Categories() []Category {
	return []Category{Spelling, Capitals, Verb, Agreement, Confusion, Grammar, Punctuation, Style}
}

// A Rule finds one kind of error.
type Rule struct {
	ID          string // stable, for settings: "doubled-word"
	Category    Category
	Title       string   // in Dutch
	Explanation string   // the rule as a school would teach it, in Dutch
	Wrong       []string // faulty sentences with their repair: "Hij [word→wordt] ziek."; ⇒ if only the writer can make it
	Right       []string // correct sentences that tempt the rule
	Off         bool     // the rule runs only when it or its category is enabled

	find            func(*pass) // looks at one sentence
	findInParagraph func(*pass) // looks at the text of one paragraph, without tokens
	findAcross      func(*pass) // looks at the tokens of a whole text, without a parse
}

// Rules returns all rules. Of two findings that compete and are equally sure,
// that of the earlier rule stays.
func Rules() []Rule {
	return []Rule{
		stemTRule(),
		participleRule(),
		pastRule(),
		subjectVerbRule(),
		determinerRule(),
		adjectiveRule(),
		relativeRule(),
		alsDanRule(),
		danIkRule(),
		possessiveRule(),
		hunRule(),
		watDatRule(),
		finalNRule(),
		naNaarRule(),
		splitCompoundRule(), splitAdverbRule(), splitVerbRule(), splitWordRule(), runOnRule(),
		unitRule(), // before the speller, which has the same repair for 10minuten
		accentRule(), apostropheRule(), hyphenRule(), linkingLetterRule(), outdatedSpellingRule(), unknownWordRule(), rareWordRule(),
		sentenceCapitalRule(), capitalSlipRule(), nameCapitalRule(), dateCapitalRule(), needlessCapitalRule(),
		doubledWordRule(), homophoneRule(), wrongWordRule(),
		verbFormRule(), nounNumberRule(), missingWordRule(), extraWordRule(), wordOrderRule(),
		missingCommaRule(), commaAdviceRule(), runTogetherRule(),
		spaceBeforeMarkRule(), missingSpaceRule(), doubleSpaceRule(), doubledMarkRule(),
		fixedPhraseRule(), contaminationRule(), confusedVerbRule(), prepositionRule(), auxiliaryRule(), tenseRule(), hunHenRule(),
		abbreviationCapitalRule(), abbreviationDotsRule(), dateRule(), weekdayRule(), amountRule(), numberRule(),
		questionMarkRule(), unpairedMarkRule(),
		plainWordRule(), longSentenceRule(), farApartRule(), passiveRule(), nominalisationRule(), doubleNegationRule(),
		mixedReaderRule(), mixedWriterRule(), consistentSpellingRule(),
	}
}
