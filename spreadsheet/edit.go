package spreadsheet

// An Edit replaces the bytes From to To of a text by Text. Reason tells the
// writer why, in Dutch.
type Edit struct {
	From, To     int
	Text, Reason string
}
