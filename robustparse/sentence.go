package robustparse

// A Sentence is a sequence of tokens with its analyses.
type Sentence struct {
	Tokens   []Token
	Analyses []Analysis // best first; never empty if there are tokens
}
