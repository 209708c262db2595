package lexicon_test

import (
	"strings"
	"testing"

	. "github.com/meelezer/meelezer/lexicon"
)

// principalParts are the tags for which checkParadigms lists forms.
var principalParts = map[Class]string{
	Verb:      "WW(pv,tgw,ev) WW(pv,tgw,met-t) WW(pv,verl,ev) WW(pv,verl,mv) WW(vd,vrij,zonder) WW(vd,prenom,met-e)",
	Noun:      "N(soort,mv,basis) N(soort,ev,dim,onz,stan)",
	Adjective: "ADJ(prenom,basis,met-e,stan) ADJ(vrij,comp,zonder) ADJ(prenom,sup,met-e,stan)",
}

// checkParadigms takes rows of a lemma and its preferred forms, with "-" for none.
func checkParadigms(t *testing.T, lex *Lexicon, class Class, rows ...string) {
	t.Helper()
	for _, want := range rows {
		lemma, _, _ := strings.Cut(want, " ")
		got := lemma
		for tag := range strings.FieldsSeq(principalParts[class]) {
			got += " " + append(lex.Inflect(lemma, MustTag(tag)), "-")[0]
		}
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestInflectVerbs(t *testing.T) {
	checkParadigms(t, Default(), Verb,
		"verhuizen verhuis verhuist verhuisde verhuisden verhuisd verhuisde",
		"redden red redt redde redden gered geredde",
		"vergroten vergroot vergroot vergrootte vergrootten vergroot vergrote",
		"sluiten sluit sluit sloot sloten gesloten gesloten",
		"opstaan opsta opstaat opstond opstonden opgestaan opgestane",
		"voorspellen voorspel voorspelt voorspelde voorspelden voorspeld voorspelde",
		"vervelen verveel verveelt verveelde verveelden verveeld verveelde",
		"verraden verraad verraadt verried verrieden verraden verraden",
		"stofzuigen stofzuig stofzuigt stofzuigde stofzuigden gestofzuigd gestofzuigde",
		"updaten update updatet updatete updateten geüpdatet geüpdatete",
		"skiën ski skiet skiede skieden geskied geskiede",
		"sms'en sms sms't sms'te sms'ten ge-sms't ge-sms'te",
		// Not listed.
		"blorpen blorp blorpt blorpte blorpten geblorpt geblorpte",
		"verfnurven verfnurf verfnurft verfnurfde verfnurfden verfnurfd verfnurfde",
		"omverzingen omverzing omverzingt omverzong omverzongen omvergezongen omvergezongen",
	)
}

func TestInflectNouns(t *testing.T) {
	checkParadigms(t, Default(), Noun,
		"stad steden stadje", "auto auto's autootje", "koning koningen koninkje", "politie - -", "meisje meisjes meisje",
		"kwantumschip kwantumschepen kwantumscheepje", "fnurkheid fnurkheden fnurkheidje", "blom blommen blommetje",
	)
}

func TestInflectAdjectives(t *testing.T) {
	checkParadigms(t, Default(), Adjective,
		"duur dure duurder duurste", "goed goede beter beste", "lief lieve liever liefste", "houten houten - -",
		"industrieel industriële industriëler industrieelste", "kwantumgroot kwantumgrote kwantumgroter kwantumgrootste",
	)
}

func TestConjugate(t *testing.T) {
	for _, c := range []struct {
		lemma    string
		f        Features
		inverted bool
		want     string
	}{
		{"worden", Second, false, "wordt"}, {"worden", Second, true, "word"}, {"worden", Second | Polite, true, "wordt"},
		{"zijn", First, false, "ben"}, {"zijn", Third, false, "is"}, {"zijn", Plural | Past, false, "waren"},
		{"kunnen", Second, false, "kunt kan"}, {"kunnen", Third, false, "kan"}, {"willen", Third, false, "wil"},
		{"aanhebben", Third, false, "aanheeft"}, {"zetten", Third, false, "zet"},
	} {
		if got := strings.Join(Default().Conjugate(c.lemma, c.f, c.inverted), " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.lemma, got, c.want)
		}
	}
}

func TestSeparable(t *testing.T) {
	for lemma, want := range map[string]string{"opbellen": "op", "plaatsvinden": "plaats", "na-apen": "na", "omverzingen": "omver", "ondernemen": "", "opereren": ""} {
		if got, _ := Default().Separable(lemma); got != want {
			t.Errorf("%s has particle %q, want %q", lemma, got, want)
		}
	}
}

func TestEveryListedVerbSeparatesIntoItsOwnLetters(t *testing.T) {
	lex := Default()
	readings := make([]Reading, 0, 32)
	for form := range lex.All() {
		if !strings.HasSuffix(form, "n") {
			continue
		}
		for _, r := range lex.AppendReadings(readings[:0], form) {
			if r.Lemma != form || !r.Tag.Has(Infinitive|Free) {
				continue
			}
			if particle, verb := lex.Separable(form); particle+verb != form && particle+"-"+verb != form {
				t.Errorf("%s separates into %q and %q", form, particle, verb)
			}
		}
	}
}
