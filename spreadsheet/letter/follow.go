package letter

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// shortParagraph is how many tokens a line such as a signature has at most.
const shortParagraph = 10

var (
	tokenPattern = regexp.MustCompile(`\[[^\[\]\n]+\]|\{[\pL\d_-]+\}|\d+(?:[.,:]\d+)*|[\pL\pM]+(?:['’-][\pL\pM]+)*|\S`)
	quotation    = regexp.MustCompile(`"[^"\n]*"|[“„][^”\n]*”|‘[^’\n]*’`)
)

// tokens returns a text's words and signs, and their places.
func tokens(text string) (words []string, places []span) {
	for _, at := range tokenPattern.FindAllStringIndex(text, -1) {
		words, places = append(words, text[at[0]:at[1]]), append(places, span{From: at[0], To: at[1]})
	}
	return words, places
}

func (p *paragraph) free(at span) bool {
	return !slices.ContainsFunc(p.marks, func(m mark) bool { return overlap(m.span, at) })
}

// find returns the first place of a text in a paragraph, as whole words and outside its marks.
func (p *paragraph) find(text string) (span, bool) {
	for _, first := range p.places {
		at := span{From: first.From, To: first.From + len(text)}
		if !strings.HasPrefix(p.text[at.From:], text) {
			continue
		}
		if _, whole := slices.BinarySearchFunc(p.places, at.To, func(last span, to int) int { return last.To - to }); whole && p.free(at) {
			return at, true
		}
	}
	return span{}, false
}

func (p *paragraph) markSlot(at span, name string) {
	p.marks = append(p.marks, mark{at, name, "{" + name + "}"})
}

// follow finds the slots in the text as it is now, and the values that the writer has typed.
func (r *revision) follow() {
	r.pair()
	var lost []slot
	replaced := map[string]string{}
	for _, p := range r.was {
		for _, m := range r.carry(p, replaced) {
			lost = append(lost, slot{name: m.name, value: p.text[m.From:m.To]})
		}
	}
	changed := slices.DeleteFunc(slices.Clone(r.now), (*paragraph).unchanged)
	for _, p := range changed {
		r.markNamed(p)
	}
	r.followParties(replaced)
	for _, p := range changed {
		r.markGreetings(p)
	}
	for _, s := range lost { // It may have moved. Of a salutation in the writer's own words, the name is left.
		if s.name == salutation {
			s = slot{name: surname, value: r.values[surname]}
		}
		for _, p := range changed {
			if at, ok := p.find(s.value); ok && s.value != "" && !p.twin.holds(s.value) {
				if p.markSlot(at, s.name); s.name == surname {
					r.t.field(surname).Optional = false // or the salutation would go where there is no name
				}
				break
			}
		}
	}
}

// holds reports whether there is a paragraph, and it has a text outside its marks.
func (p *paragraph) holds(text string) (found bool) {
	if p != nil {
		_, found = p.find(text)
	}
	return found
}

// pair gives each paragraph its twin: the most alike first, and then short ones that stand in the same place.
func (r *revision) pair() {
	type candidate struct {
		was, now *paragraph
		likeness float64
	}
	sets := map[*paragraph]map[string]bool{}
	for _, p := range slices.Concat(r.was, r.now) {
		sets[p] = map[string]bool{}
		for _, word := range p.words {
			sets[p][strings.ToLower(word)] = true
		}
		maps.DeleteFunc(sets[p], func(word string, _ bool) bool { return word == "." || word == "," })
	}
	var candidates []candidate
	for _, was := range r.was {
		for _, now := range r.now {
			shared := 0
			for word := range sets[was] {
				if sets[now][word] {
					shared++
				}
			}
			if was.text == now.text {
				candidates = append(candidates, candidate{was, now, 1})
			} else if shared > 0 && 2*shared >= min(len(sets[was]), len(sets[now])) && 3*shared >= len(sets[was]) {
				candidates = append(candidates, candidate{was, now, float64(shared) / float64(len(sets[was])+len(sets[now]))})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.likeness, a.likeness) })
	for _, c := range candidates {
		if c.was.twin == nil && c.now.twin == nil {
			c.was.twin, c.now.twin = c.now, c.was
		}
	}
	next := 0
	for _, now := range r.now {
		if now.twin == nil && next < len(r.was) && r.was[next].twin == nil && max(len(sets[now]), len(sets[r.was[next]])) <= shortParagraph {
			now.twin, r.was[next].twin = r.was[next], now
		}
		if now.twin != nil {
			next = slices.Index(r.was, now.twin) + 1
		}
	}
}

// carry takes a paragraph's marks over to its twin, and returns the slots that it cannot find there.
// It notes in replaced which word took the place of another.
func (r *revision) carry(was *paragraph, replaced map[string]string) (lost []mark) {
	now := was.twin
	switch {
	case now == nil:
		return slices.DeleteFunc(slices.Clone(was.marks), func(m mark) bool { return m.name == "" })
	case was.unchanged():
		now.marks = slices.Clone(was.marks)
		return nil
	}
	before, from, after, to := was.words, was.places, now.words, now.places
	diffs := lcs.DiffLines(before, after)
	for _, d := range diffs {
		for i := 0; i < d.End-d.Start && d.End-d.Start == d.ReplEnd-d.ReplStart; i++ {
			replaced[strings.ToLower(before[d.Start+i])] = after[d.ReplStart+i]
		}
	}
	boundary := func(offset int) int {
		i, _ := slices.BinarySearchFunc(from, offset, func(token span, offset int) int { return token.From - offset })
		return i
	}
	for _, m := range was.marks {
		i, j := boundary(m.From), boundary(m.To)
		first, okFirst := across(diffs, i, true)
		end, okEnd := across(diffs, j, false)
		if m.name == "" {
			now.marks = append(now.marks, now.hide(m, first, end))
			continue
		}
		if !okFirst || !okEnd || first >= end || i == j {
			lost = append(lost, m)
			continue
		}
		// A slot that is part of a word has the rest of that word around it.
		text, shown := now.text[to[first].From:to[end-1].To], was.text[m.From:m.To]
		text, ok := strings.CutSuffix(text, was.text[m.To:max(m.To, from[j-1].To)])
		// Of two full stops, the slot's own is the first: what follows it is the writer's next sentence.
		if sentences := robustparse.Sentences(text); text != shown && len(sentences) > 1 && j < len(before) {
			if value, ends := strings.CutSuffix(text[:sentences[0].To], before[j]); ends {
				text = value
			}
		}
		switch at := (span{From: to[first].From, To: to[first].From + len(text)}); {
		case !ok || text == "" || from[i].From != m.From:
			lost = append(lost, m)
		case text == shown:
			now.marks = append(now.marks, mark{at, m.name, m.source})
		case m.name == salutation, m.name == closing, slices.ContainsFunc(after[first:end], func(token string) bool { return r.slotNamed(token) != "" }):
			lost = append(lost, m)
		default:
			now.marks = append(now.marks, mark{at, m.name, m.source})
			r.set(m.name, text)
		}
	}
	return lost
}

// across returns where the boundary before a token is after diffs: past what was put in there, or else
// before it. It is not exact if the tokens on both sides changed.
func across(diffs []lcs.Diff, token int, past bool) (at int, exact bool) {
	at = token
	for _, d := range diffs {
		switch {
		case d.Start < token && token < d.End && past:
			return d.ReplEnd, false
		case d.Start < token && token < d.End:
			return d.ReplStart, false
		case d.Start < token, d.End == token && past:
			at = d.ReplEnd + token - d.End
		}
	}
	return at, true
}

// hide places what is hidden between tokens: before the one at early, or after the one before late.
// A hidden line stays a line of its own.
func (p *paragraph) hide(m mark, late, early int) mark {
	at, tokens := len(p.text), p.places
	switch {
	case m.source[0] == '\n' || m.source[0] == ' ':
		if late > 0 {
			at = tokens[late-1].To
		}
		if m.source[0] == '\n' {
			at += strings.Index(p.text[at:]+"\n", "\n")
		}
	case early < len(tokens):
		at = tokens[early].From
		if strings.HasSuffix(m.source, "\n") {
			at = strings.LastIndex(p.text[:at], "\n") + 1
		}
	default:
		at = 0
	}
	m.From, m.To = at, at
	return m
}

// slotNamed returns the slot that a token such as [Bedrag] or {bedrag} stands for, or "".
func (r *revision) slotNamed(token string) string {
	token = strings.ToLower(token)
	if token == "{"+salutation+"}" || token == "{"+closing+"}" {
		return strings.Trim(token, "{}")
	}
	for _, f := range r.t.Fields {
		if f.Kind == Slot && !f.Heading && (token == "{"+f.Name+"}" || token == "["+strings.ToLower(f.Label)+"]") {
			return f.Name
		}
	}
	return ""
}

func (r *revision) markNamed(p *paragraph) {
	for i, word := range p.words {
		if name := r.slotNamed(word); name != "" && p.free(p.places[i]) {
			p.markSlot(p.places[i], name)
		}
	}
}

// markGreetings finds a salutation or closing that was typed out, and takes the addressee from it.
func (r *revision) markGreetings(p *paragraph) {
	for _, line := range linePattern.FindAllStringIndex(p.text, -1) {
		at, text := span{From: line[0], To: line[1]}, p.text[line[0]:line[1]]
		if !p.free(at) {
			continue
		}
		if text == closingOf(r.values) {
			p.markSlot(at, closing)
		} else if kind, who, ok := r.t.readSalutation(text, r.values); ok {
			p.markSlot(at, salutation)
			r.set(addressee, kind)
			r.set(surname, who)
		}
	}
}

// wordsOf returns the words of paragraphs in small letters, but for those in slots and quotations.
func wordsOf(paragraphs []*paragraph) map[string]bool {
	set := map[string]bool{}
	for _, p := range paragraphs {
		quoted := quotation.FindAllStringIndex(p.text, -1)
		for i, at := range p.places {
			if p.free(at) && !slices.ContainsFunc(quoted, func(q []int) bool { return q[0] <= at.From && at.To <= q[1] }) {
				set[strings.ToLower(p.words[i])] = true
			}
		}
	}
	return set
}

// followParties gives a party the word that has taken its place everywhere.
func (r *revision) followParties(replaced map[string]string) {
	words := wordsOf(r.now)
	for party, word := range shownForm(words, r.values) {
		r.set(party, word)
	}
	for _, f := range r.t.Fields {
		old := strings.ToLower(bare(r.values[f.Name]))
		if word := replaced[old]; f.Kind == Noun && word != "" && !words[old] && r.isNoun(word) {
			r.set(f.Name, r.asNoun(word))
		}
	}
}

// shownForm returns the values that must change, because a text has none of their pronouns but does have others.
func shownForm(words map[string]bool, values map[string]string) map[string]string {
	has := func(forms ...string) bool {
		return slices.ContainsFunc(pronounsOf(forms...), func(word string) bool { return words[word] })
	}
	changes := map[string]string{}
	if other := map[string]string{"ik": "wij", "wij": "ik"}[values[sender]]; !has(values[sender]) && has(other) {
		changes[sender] = other
	}
	if reader := readerForm(values); has(reader) || (reader == "jij" || reader == "je") && has("jij", "je") {
		return changes
	}
	switch plural := audienceOf(values).plural; {
	case has("u"):
		changes[address] = "u"
	case has("jullie"):
		if changes[address] = "je"; !plural {
			changes[addressee] = "meerdere"
		}
	case has("jij", "je"):
		if changes[address] = "je"; has("jij") {
			changes[address] = "jij"
		}
		if plural {
			changes[addressee] = audiences[0].name
		}
	}
	return changes
}

func (c *Composer) isNoun(word string) bool {
	return slices.ContainsFunc(c.lex.AppendAny(nil, strings.ToLower(word)), func(r lexicon.Reading) bool { return r.Tag.Class() == lexicon.Noun })
}
