package konst

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// excusedOdds is the most that an excused word gets: a chance of about a quarter.
const excusedOdds = -1

// After wat or wie, je can be the object (wat houdt je tegen), but not of these verbs.
var doneByPeople = map[string]bool{
	"vinden": true, "worden": true, "zijn": true, "denken": true, "bedoelen": true, "antwoorden": true, "vermoeden": true, "weten": true, "eten": true,
}

// excuses reports whether the written word stands in a construction that is good
// Dutch, but too rare in raw text for the network to have learnt. v is the mended sentence.
func (v version) excuses(s Suspect, written *model.Word) bool {
	i := s.Word
	key := func(at int) string {
		if at < 0 || at >= len(v.words) {
			return ""
		}
		return v.words[at].Key
	}
	variant := s.Evidence[allowed] > 0
	switch s.Code {
	case mistake.StemT, mistake.SubjectVerb:
		takes := offers(mistake.SubjectVerb, written)
		object := (key(i-1) == "wat" || key(i-1) == "wie") && key(i+1) == "je" && takes&third != 0 && !doneByPeople[s.meant.plainLemma()]
		either := false // u hebt, een aantal zijn, tien euro is, het zijn buren
		if l := v.links[i]; variant {
			either = pronouns[l.cause.Key] != 0 || collectives[l.cause.Key] || l.cause.counted()
		}
		return object || either
	case mistake.Adjective:
		long := s.meant.Tag.Has(lexicon.Comparative|lexicon.WithE) && morph.Syllables(written.Key) > 2 // een belangrijker rol
		return long || s.Cause < 0 || !v.words[s.Cause].Formed && !v.named(s.Cause) || variant ||
			v.named(i) && v.named(s.Cause) && v.Lexicon.Known(strings.ToLower(written.Form)) // het Koninklijk Huis
	case mistake.Determiner:
		if s.Cause < 0 {
			return false
		}
		noun := v.Words[s.Cause]
		infinitive := slices.ContainsFunc(noun.Readings, func(r lexicon.Reading) bool { return r.Tag.Has(lexicon.Infinitive) })
		action := written.Key == "het" && s.Cause == i+1 && infinitive && key(i+2) == "van" // het boeken van een reis
		return action || variant || noun.Tag.Has(lexicon.Proper|lexicon.Singular)
	}
	return false
}
