package robustparse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
)

const (
	// maxSentenceTokens bounds the parser's work. A longer run is cut in its second half.
	maxSentenceTokens = 200
	// People wrap lines at a width between these two, in characters. Other lines end on purpose.
	shortLine, longLine = 36, 125
	lineEnders          = "\r\n\v\f\u0085\u2028\u2029"
)

// Sentences returns the places of the sentences in text, without the white space around them.
// Headings and the items of a list count as sentences, a line break inside a sentence counts as
// a space, and a run of more than 200 tokens is cut where it hurts least.
//
// Splitting takes linear time and is local. No sentence crosses a blank line. Where a sentence
// ends depends on nothing before its start and nothing after the two sentences that follow it,
// so an editor can split again from there and stop when it meets an old start.
func Sentences(text string) []Span {
	var spans []Span
	for at := 0; ; {
		at += prefixLen(text[at:], isSpace)
		if at == len(text) {
			return spans
		}
		n := sentenceLen(text[at:])
		spans = append(spans, Span{at, at + n})
		at += n
	}
}

// A splitter knows what matters of the sentence so far.
type splitter struct {
	text     string
	tokens   int
	last     string // the latest token
	lastKind Kind
	stop     string // a token that can end the sentence, with only marks after it; or empty
	closed   bool   // a closing quote or bracket follows the stop
	wrapped  bool   // the sentence has gone on over a line break
}

// sentenceLen measures the sentence at the start of text.
func sentenceLen(text string) int {
	sp, sc := splitter{text: text}, scanner{text: text}
	cut, cutRank := 0, 0
	for {
		end := sc.at
		from, to, kind := sc.next()
		if from == to || from > end && sp.endsAt(end, from) {
			return end
		}
		if sp.tokens >= maxSentenceTokens/2 {
			if rank := rankCut(sp.last, text[end:from], text[from:to]); rank >= cutRank {
				cut, cutRank = end, rank
			}
		}
		if sp.tokens == maxSentenceTokens {
			return cut
		}
		sp.add(text[from:to], kind, from > end)
	}
}

func (sp *splitter) add(token string, kind Kind, spaced bool) {
	r := firstRune(token)
	switch {
	case kind == KindPunctuation && strings.ContainsRune(".…?!", r):
		if sp.stop, sp.closed = token, false; sp.tokens == 0 || sp.last == "(" || sp.last == "[" { // (!) and [...]
			sp.stop = ""
		}
	case kind == KindAbbreviation && strings.HasSuffix(token, ".") && (sp.tokens > 0 || len(token) > 2):
		sp.stop, sp.closed = token, false
	case kind == KindPunctuation && strings.ContainsRune(closers+"‘“", r) && (!spaced || isTrailer(r)):
		sp.closed = true
	case kind == KindSymbol && (isEmoji(r) || r == ':' || r == ';') && sp.tokens > 0:
		if sp.stop == "" {
			sp.stop = "…" // people end a sentence with a smiley, but also put one in the middle
		}
	case !spaced && (kind == KindNumber && sp.lastKind == KindPunctuation || kind == KindPlaceholder || r == '['): // a footnote
	default:
		sp.stop = ""
	}
	sp.last, sp.lastKind = token, kind
	sp.tokens++
}

// isTrailer reports whether r stays with the sentence before it, even after a space.
func isTrailer(r rune) bool { return strings.ContainsRune(",;:.?!”»)]", r) || isEmoji(r) }

// endsAt reports whether the sentence ends at the white space between two offsets.
func (sp *splitter) endsAt(end, next int) bool {
	gap, rest := sp.text[end:next], sp.text[next:]
	if gap == " " && sp.stop == "" {
		return false
	}
	breaks := lineBreaks(gap)
	switch {
	case breaks > 1, breaks == 1 && sp.itemFollows(rest):
		return true
	case breaks == 0 && isTrailer(firstRune(rest)) && !strings.HasPrefix(rest, ".."):
		return false
	case sp.stop != "":
		if sp.stopsBefore(peek(rest)) {
			return true
		}
	case breaks == 1:
		if sp.lineEnds(sp.text[:end], rest) {
			return true
		}
	}
	sp.wrapped = sp.wrapped || breaks > 0
	return false
}

// stopsBefore decides whether the sentence's stop is final.
func (sp *splitter) stopsBefore(next opening) bool {
	switch {
	case sp.stop == ".": // Even a small letter starts a sentence, but not in: "Ik kom." zei hij.
		return !sp.closed || !next.small
	case sp.stop[0] == '?' || sp.stop[0] == '!':
		return !next.small || !sp.closed && subjects[next.word]
	case sp.stop[0] == '.' || strings.HasPrefix(sp.stop, "…"):
		return next.capital
	}
	switch abbreviationRole(lexicon.Normalize(strings.TrimSuffix(sp.stop, "."))) {
	case leads, numbered:
		return false
	case ends:
		return next.capital
	}
	return next.startsSentence()
}

// lineEnds decides whether a line without a stop is a heading, a greeting or a line of an address.
func (sp *splitter) lineEnds(sentence, rest string) bool {
	if dangling[strings.ToLower(sp.last)] || sp.lastKind == KindWord && isHyphen(lastRune(sp.last)) {
		return false
	}
	next := peek(rest)
	if next.startsSentence() || len(sp.last) > 2 && strings.Trim(sp.last, "-=_*") == "" { // or a ruled line
		return true
	}
	if sp.wrapped || !next.capital && (sp.lastKind != KindNumber || next.small) {
		return false
	}
	// The capital may be a name's, so only the shape of the two lines can tell.
	line := rest[:prefixLen(rest[:min(len(rest), 8*longLine)], func(r rune) bool {
		return !strings.ContainsRune(".?!…"+lineEnders, r) && !isEmoji(r)
	})]
	whole := len(line) == len(rest) || strings.ContainsRune(lineEnders, firstRune(rest[len(line):]))
	this, following := width(sentence), width(line)
	return this > longLine || following > longLine ||
		this < shortLine && (whole && following < shortLine || greetings[peek(sentence).word])
}

func width(line string) int { return utf8.RuneCountInString(lexicon.Normalize(line)) }

// itemFollows reports whether the next line starts with a bullet or the number of an item.
func (sp *splitter) itemFollows(line string) bool {
	bullet, numeral := itemMarker(line)
	if !numeral {
		return bullet
	}
	// In wrapped text a number with a full stop also ends sentences.
	inList, inNumberedList := itemMarker(sp.text)
	return inList || inNumberedList || sp.lastKind == KindPunctuation ||
		!dangling[sp.last] && strings.ContainsRune("1aA", firstRune(line)) && !isAlphanumeric(firstRune(line[1:]))
}

// itemMarker tells whether s starts with a bullet, or with a marker such as 3. or (b).
func itemMarker(s string) (bullet, numeral bool) {
	const longest = 12
	marker := s[:prefixLen(s[:min(len(s), longest)], func(r rune) bool { return !isSpace(r) })]
	if strings.Trim(marker, "-–—*•◦▪‣·#>=_|") == "" && marker != "--" {
		return true, false
	}
	label := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(marker, "("), "."), ")")
	closed := strings.HasSuffix(marker, ".") || strings.HasSuffix(marker, ")")
	return false, closed && (isItemNumber(strings.TrimSuffix(label, "°")) || len(label) == 1 && unicode.IsLower(rune(label[0])))
}

// rankCut tells how good a place it is to cut an overlong sentence; higher is better.
func rankCut(before, gap, after string) int {
	switch {
	case gap == "":
		return 0
	case strings.ContainsRune(".;?!", lastRune(before)) && !isAlphanumeric(firstRune(before)):
		return 7
	case before == ":":
		return 6
	case before == "," && clauseOpeners[after]:
		return 5
	case before == ",":
		return 4
	case lineBreaks(gap) > 0:
		return 3
	case clauseOpeners[after]:
		return 2
	}
	return 1
}

// lineBreaks counts the line ends in white space. A page or paragraph break counts as two.
func lineBreaks(gap string) int {
	n := 0
	for i, r := range gap {
		switch r {
		case '\r':
			if !strings.HasPrefix(gap[i:], "\r\n") {
				n++
			}
		case '\n', '\v', '\u0085', '\u2028':
			n++
		case '\f', '\u2029':
			n += 2
		}
	}
	return n
}

// An opening is the first word of what may be a new sentence.
type opening struct {
	word           string
	small, capital bool
	surname        bool // "De" or "Van" before another capital
}

// peek finds the first word of s, past quotes, dashes and the 's of "'s Avonds".
func peek(s string) opening {
	const mostMarks = 6
	marks := 0
	s = s[prefixLen(s, func(r rune) bool {
		marks++
		return marks <= mostMarks && (strings.ContainsRune(openers+"-–— \u00a0", r))
	}):]
	word := s[:prefixLen(s, isWordPart)]
	after := firstRune(s[len(word):])
	second := nextVisible(strings.TrimPrefix(s[len(word):], "-"))
	if marks > 1 && clitics[word] && unicode.IsUpper(second) {
		return opening{word: "Het", capital: true}
	}
	word = lexicon.Normalize(word)
	r := firstRune(word)
	return opening{
		word: word, small: unicode.IsLower(r), capital: unicode.IsUpper(r),
		surname: surnamePrefixes[word] && (unicode.IsUpper(second) || word == "Van" && second == 'd') || len(word) == 1 && after == '.',
	}
}

// startsSentence reports whether only the start of a sentence can explain the word's capital.
func (o opening) startsSentence() bool {
	return o.capital && !o.surname && starters[strings.ToLower(o.word)]
}
