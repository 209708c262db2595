// Package lexicon knows the words of Dutch: which spellings are approved, what
// each form can be (its readings: lemma, CGN tag and frequency), and which forms
// a lemma has. Words that are not listed are understood by the rules of word
// formation: a compound takes its gender and paradigm from its last part.
//
// The lexicon is compiled offline and read in place from the binary, so getting
// one costs nothing and looking up a listed form allocates nothing. A Lexicon is
// immutable and safe for concurrent use; With lays a writer's own words over it.
package lexicon
