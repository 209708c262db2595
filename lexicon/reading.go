package lexicon

// A Reading is one way to understand a word form.
type Reading struct {
	Lemma string // the dictionary form; a separable verb is written as one word (opbellen)
	Tag   Tag
	Count uint32 // how often the corpora have this form with this tag
}

// A Form is one member of a paradigm.
type Form struct {
	Text string `json:"form"`
	Tag  Tag    `json:"tag"`
}
