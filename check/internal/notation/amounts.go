package notation

import (
	"regexp"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
)

// signs gives the word that says the same as a sign.
var signs = map[string]string{"€": "euro", "eur": "euro", "$": "dollar", "£": "pond", "%": "procent"}

var (
	// englishNumber has a decimal point, or commas between its thousands: 12.50, 1,250.50, 1,250,000.
	englishNumber = regexp.MustCompile(`^(\d+\.\d\d?|\d{1,3}(,\d{3})+\.\d\d?|\d{1,3}(,\d{3}){2,})$`)
	centsAndDash  = regexp.MustCompile(`^([\d.]+,\d\d),-+$`)
	swapMarks     = strings.NewReplacer(".", ",", ",", ".")
)

// Amounts returns the amounts that name their currency twice, or have their sign or their comma wrong.
func Amounts(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		if !s.IsNumber(i) {
			continue
		}
		written, last := s.Form(i), i
		if s.Is(i+1, "miljoen", "miljard", "duizend", "mln", "mln.", "mld", "mld.") {
			last++
		}
		currency := signs[s.Lower(i-1)]
		if currency == "procent" {
			currency = ""
		}
		amount, message := inDutch(s, i, currency != "" || last > i)
		rest := s.Text[s.Tokens[i].To:s.Tokens[last].To]
		switch {
		case currency != "" && s.Is(last+1, currency, currency+"'s"):
			sign := s.Text[s.Tokens[i-1].From:s.Tokens[i].From]
			hits = append(hits, s.Replace(i-1, last+1, 0.95, parsed.Quote(s.Form(i-1))+" betekent al "+parsed.Quote(currency)+". Schrijf het teken of het woord.",
				sign+amount+rest, strings.TrimRight(amount, ",-")+rest+" "+currency))
		case s.Is(i+1, "%") && s.Is(i+2, "procent"):
			hits = append(hits, s.Replace(i, i+2, 0.95, "‘%’ betekent al ‘procent’. Schrijf het teken of het woord.", amount+"%", amount+" procent"))
		case s.Is(i+1, "€") && s.Touches(i+1) && !s.IsNumber(i+2):
			hits = append(hits, s.Replace(i, i+1, 0.8, "Het euroteken staat vóór het bedrag, met een spatie ertussen.", "€ "+amount, amount+" euro"))
		case amount != written:
			hits = append(hits, s.Replace(i, i, 0.85, message, amount))
		}
	}
	return hits
}

// inDutch returns number i as it should be written, and why. Without a currency or a unit,
// 12.50 may be a time or the number of a section.
func inDutch(s *parsed.Sentence, i int, isAmount bool) (number, why string) {
	written := s.Form(i)
	if m := centsAndDash.FindStringSubmatch(written); m != nil {
		return m[1], "Het streepje staat voor nul centen. Achter de centen hoort het niet."
	}
	isMeasure := s.Is(i+1, "%", "€") || abbreviations().measures[s.Form(i+1)] && !s.Is(i+1, "uur", "u")
	isReference := s.Is(i-1, "artikel", "paragraaf", "versie", "tabel", "figuur", "hoofdstuk") || i == s.Start && len(s.Tokens) < 6
	if (isAmount || isMeasure && !isReference) && englishNumber.MatchString(written) {
		return swapMarks.Replace(written), "In het Nederlands staat er een komma voor de decimalen, en een punt tussen de duizendtallen."
	}
	return written, ""
}
