// Package robustparse turns Dutch text into sentences, tokens and analyses, also when the text
// has errors in it.
//
// [Sentences] finds the sentences and [Tokenize] cuts one into tokens. A [Parser] then follows
// several analyses side by side. Each starts with grammaticality 1, and every error that it has
// to assume multiplies that by a factor and leaves an error [Code]. So a faulty sentence is
// parsed whole, and its best [Analysis] tells both how it is built and what is wrong with it.
// Tags are those of the Corpus Gesproken Nederlands, and relations those of the Alpino treebank.
package robustparse
