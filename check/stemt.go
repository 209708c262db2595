package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func stemTRule() Rule {
	return Rule{
		ID: "stem-t", Category: Verb, Title: "Stam of stam + t",
		Explanation: "In de tegenwoordige tijd bepaalt het onderwerp of de persoonsvorm een t krijgt. " +
			"Bij ik, bij jij of je achter de persoonsvorm en in de gebiedende wijs schrijf je de stam. " +
			"Bij elk ander onderwerp in het enkelvoud schrijf je stam + t. Vul lopen in, dan hoor je het.",
		Wrong: []string{
			"De soep [word→wordt] koud.",
			"Ik [rijdt→rijd] liever niet in het donker.",
			"Waarom [vindt→vind] jij dat zo moeilijk?",
			"[Word→Wordt] je zus ook uitgenodigd?",
			"De buurvrouw, die ik al jaren ken, [bied→biedt] haar hulp aan.",
			"Hij doet zijn jas aan en [bind→bindt] de hond vast.",
			"[Vind→Vindt] je vader dat ook?", "Wat [vindt→vind] je van dit plan?",
			"[Houdt→Houd] je handen thuis!", "De schilder [beeld→beeldt] de haven af.", "Als je dat verkeerd [typed→typt], piept hij.", "[Meld→Meldt] u zich bij de balie.",
		},
		Right: []string{"Word je daar niet moe van?", "Wat weerhoudt je ervan?", "Het bod was te laag.", "Bereid je goed voor."},
		find:  findStemT,
	}
}

func findStemT(p *pass) {
	suspected(robustparse.CodeStemT, explainStemT)(p)
	findEnglishEndings(p)
	for i := range p.Tokens { // Meld u aan is a command, but beside zich, u can only be the subject.
		if meant := p.Lower(i) + "t"; strings.HasSuffix(meant, "dt") && p.Is(i+1, "u") && p.Is(i+2, "zich") && p.isFinite(i) && p.canBe(meant, lexicon.Verb, lexicon.WithT) {
			p.report(i, i, 0.9, "Het onderwerp is ‘u’, dus je schrijft stam + t: "+quote(meant)+".", meant).Cause = p.span(i + 1)
		}
	}
}

// findEnglishEndings finds a finite verb with the English -ed, which sounds as stem + t: als je dat typed.
func findEnglishEndings(p *pass) {
	for i := range p.Tokens {
		stem, ok := strings.CutSuffix(p.Form(i), "ed")
		if !ok || len(stem) < 3 || !startsLower(stem) || !p.tag(i).Has(lexicon.Finite) || p.foreign[i] || p.lex.Known(p.Form(i)) {
			continue
		}
		subject := p.best.Subject(i)
		if subject < 0 || p.Is(subject, "ik") || p.tag(subject).Has(lexicon.Plural) || p.unknown[subject] || !p.lex.Known(p.Lower(subject)) {
			continue
		}
		forms := []string{stem + "t", stem + "et"}
		k := slices.IndexFunc(forms, func(form string) bool { return p.canBe(form, lexicon.Verb, lexicon.WithT) })
		if k < 0 && p.speller.IsEnglish(p.Form(i)) {
			k = slices.IndexFunc(forms, p.speller.Correct)
		}
		if k >= 0 {
			p.report(i, i, 0.7, "Ook een Engels werkwoord krijgt in het Nederlands stam + t: "+quote(forms[k])+".", forms[k]).Cause = p.span(subject)
		}
	}
}

func explainStemT(p *pass, s robustparse.Suspect) string {
	meant := quote(s.Meant)
	switch withT := strings.HasSuffix(s.Meant, "t"); {
	case !s.Tag.Has(lexicon.Finite):
		return "Dit is hier geen persoonsvorm, dus er komt geen t achter: " + meant + "."
	case s.Cause < 0 && withT:
		return "Deze persoonsvorm krijgt stam + t: " + meant + "."
	case s.Cause < 0 && s.Word == p.Start:
		return "In de gebiedende wijs schrijf je alleen de stam: " + meant + "."
	case s.Cause < 0:
		return "Hier schrijf je alleen de stam, zonder t: " + meant + "."
	case withT:
		return "Het onderwerp is " + p.quotePhrase(s.Cause) + ", dus de persoonsvorm krijgt stam + t: " + meant + "."
	case p.Is(s.Cause, "jij", "je"):
		return "Het onderwerp " + p.quotePhrase(s.Cause) + " staat achter de persoonsvorm, dus de t valt weg: " + meant + "."
	}
	return "Het onderwerp is " + p.quotePhrase(s.Cause) + ", dus je schrijft alleen de stam: " + meant + "."
}
