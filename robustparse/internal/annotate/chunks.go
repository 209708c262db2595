package annotate

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// chunks cuts the sentence into phrases without nesting: a head with the words before it that
// qualify it, or a cluster of verbs.
func (s sentence) chunks() []Group {
	var chunks []Group
	previous := -1 // the head of the latest chunk
	for i, w := range s.Words {
		head := s.chunkHead(i)
		label := s.chunkLabel(head)
		if label == "" {
			continue
		}
		if n := len(chunks) - 1; n >= 0 && chunks[n].Label == label && (head == previous && label == "NP" && chunks[n].To == i-1 && s.tokens[i-1].Form == "," ||
			chunks[n].To == i && (head == previous || s.continues(previous, head, label))) {
			chunks[n].To, chunks[n].Confidence = i+1, min(chunks[n].Confidence, w.Confidence)
		} else {
			chunks = append(chunks, Group{From: i, To: i + 1, Label: label, Confidence: w.Confidence})
		}
		previous = head
	}
	return chunks
}

// chunkHead climbs from word i to the word whose chunk it is in.
func (s sentence) chunkHead(i int) int {
	for range s.Words {
		if !s.joinsHead(i) {
			break
		}
		i = s.Words[i].Head
	}
	return i
}

func (s sentence) joinsHead(i int) bool {
	w := s.Words[i]
	if w.Head < 0 || w.Tag.Class() == lexicon.Punctuation {
		return false
	}
	head := s.Words[w.Head].Tag
	switch w.Relation {
	case robustparse.NamePart: // but in "in de war" the preposition has a noun phrase after it
		return head.Class() != lexicon.Preposition || s.endsInPreposition(w.Head)
	case robustparse.Determiner, robustparse.Modifier, robustparse.MeasureComplement:
		qualifiable := isNominal(head) || head.Any(lexicon.Prenominal) || head.Class() == lexicon.Adjective ||
			head.Class() == lexicon.Adverb && w.Head == i+1
		return i < w.Head && qualifiable && w.Tag.Class() != lexicon.Preposition && w.Tag.Class() != lexicon.Conjunction
	}
	return false
}

func (s sentence) endsInPreposition(unit int) bool {
	last := unit
	for last+1 < len(s.Words) && s.Words[last+1].Relation == robustparse.NamePart {
		last++
	}
	return s.Words[last].Tag.Class() == lexicon.Preposition
}

// continues reports whether two neighbouring chunks of one kind are really one.
func (s sentence) continues(left, right int, label string) bool {
	l, r := s.Words[left], s.Words[right]
	switch label {
	case "VP":
		return s.clusterTop(left) == s.clusterTop(right)
	case "NP": // een glas wijn, artikel 3; and a determiner whose noun the parse put elsewhere
		return r.Head == left && r.Tag.Class() != lexicon.Pronoun && !r.Tag.Has(lexicon.Proper) && (right == 0 || s.chunkHead(right-1) != right) ||
			l.Tag.Any(lexicon.Prenominal) || l.Tag.Class() == lexicon.Article
	}
	return false
}

// clusterTop climbs from a verb to the auxiliary that governs it.
func (s sentence) clusterTop(i int) int {
	for range s.Words {
		w := s.Words[i]
		if w.Head < 0 || w.Tag.Has(lexicon.Finite) ||
			w.Relation != robustparse.VerbalComplement && w.Relation != robustparse.Body && w.Relation != robustparse.Particle {
			break
		}
		i = w.Head
	}
	return i
}

func isNominal(tag lexicon.Tag) bool {
	switch tag.Class() {
	case lexicon.Noun, lexicon.Numeral, lexicon.Special, lexicon.Article:
		return true
	case lexicon.Pronoun:
		return !tag.Has(lexicon.Adverbial)
	}
	return tag.Has(lexicon.Nominal)
}

// chunkLabel names the chunk that word i heads; it is empty for a word outside all chunks.
func (s sentence) chunkLabel(i int) string {
	w := s.Words[i]
	body := s.Dependent(i, robustparse.Body)
	_, fused := cutPronominalAdverb(strings.ToLower(s.tokens[i].Form))
	switch class := w.Tag.Class(); {
	case class == lexicon.Punctuation, w.Relation == robustparse.Particle && class != lexicon.Noun && !s.beforeVerb(i):
		return ""
	case class == lexicon.Interjection:
		return "TSW"
	case w.Tag.Has(lexicon.Coordinating):
		return "CONJP"
	case class == lexicon.Preposition && body == i+1 && s.Words[body].Tag.Has(lexicon.Infinitive), // te komen
		w.Relation == robustparse.Particle && class == lexicon.Preposition:
		return "VP"
	case class == lexicon.Conjunction && body >= 0 && isNominal(s.Words[body].Tag): // als voorzitter
		return "PP"
	case class == lexicon.Conjunction, body >= 0 && class != lexicon.Preposition && class != lexicon.Noun:
		return "SBAR"
	case class == lexicon.Preposition, class == lexicon.Adverb && fused != "":
		return "PP"
	case isNominal(w.Tag), w.Tag.Has(lexicon.Prenominal):
		return "NP"
	case class == lexicon.Verb && w.Relation != robustparse.Predicate && !w.Tag.Has(lexicon.PresentParticiple):
		return "VP"
	case class == lexicon.Verb, class == lexicon.Adjective && w.Relation != robustparse.Modifier:
		return "ADJP"
	}
	return "ADVP"
}

// beforeVerb reports whether a particle stands in the cluster of its verb: "op te bellen".
func (s sentence) beforeVerb(i int) bool { return s.Words[i].Head > i }

// cutPronominalAdverb finds the preposition that is fused with its object: daar-mee, hier-over.
// Any other word comes back whole.
func cutPronominalAdverb(form string) (pronoun, preposition string) {
	for _, pronoun := range [...]string{"daar", "hier", "waar", "er"} {
		if rest, ok := strings.CutPrefix(form, pronoun); ok && fusedPrepositions[rest] {
			return pronoun, rest
		}
	}
	return form, ""
}

var fusedPrepositions = wordset.Of(`aan achter af bij binnen boven buiten door in mee na naar naast om onder op over tegen toe tussen uit van voor`)
