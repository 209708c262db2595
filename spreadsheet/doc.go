// Package spreadsheet is the grammar spreadsheet: change one word of a Dutch
// text, and the words that depend on it follow.
//
// Number, person, gender, sex and definiteness travel outward from the changed
// word, over the parse of the text as it was before the change. Within a
// sentence they follow agreement: subject and finite verb, a noun and its
// determiners, adjectives and relative pronouns, a subject and its reflexives.
// [Propagate] does only that. A [Sheet] also follows pronouns and repeated nouns
// and names through a whole [Document], along links that it proposes and the
// author may confirm, add or break.
//
// The [Outcome] is a list of minimal edits, each with its reason, and of doubts
// about what could not follow or looks wrong afterwards; or else a [Refusal]
// says why the change cannot be made. All offsets are in bytes.
package spreadsheet
