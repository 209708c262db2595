package robustparse

// A Span is the part of a text from byte From up to byte To.
type Span struct{ From, To int }

// A Kind tells what a token is made of.
type Kind uint8

// The kinds of token. Only a KindWord has a spelling to check.
const (
	KindWord         Kind = iota // letters, perhaps with digits, hyphens and apostrophes: auto's, voor-, A4
	KindNumber                   // 12, 1.250,50, 14:30, 3-10-2024, 2e
	KindPunctuation              // one mark, or a run such as ... or ?!
	KindAbbreviation             // with its full stops: bijv., o.a., J.P.
	KindAddress                  // a URL, e-mail address, file name, @name or #topic
	KindSymbol                   // €, %, an emoji, bytes that are not UTF-8
	KindPlaceholder              // U+FFFC, which stands for skipped code or a formula
)

// A Token is a word, number or mark, with its place in the string that was tokenised.
type Token struct {
	Text     string // exactly as written
	Form     string // lexicon.Normalize(Text); the whole word if Text is broken at a line end
	From, To int    // in bytes
	Kind     Kind
}
