package annotate_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/annotate"
)

var shortTags = map[string]string{
	"naam": "SPEC(deeleigen)", "eigen": "N(eigen,ev,basis,zijd,stan)", "n": "N(soort,ev,basis,zijd,stan)", "mv": "N(soort,mv,basis)",
	"lid": "LID(bep,stan,rest)", "adj": "ADJ(prenom,basis,met-e,stan)", "vrij": "ADJ(vrij,basis,zonder)", "bw": "BW()", "vz": "VZ(init)",
	"pv": "WW(pv,tgw,met-t)", "vd": "WW(vd,vrij,zonder)", "inf": "WW(inf,vrij,zonder)", "verl": "WW(pv,verl,mv)",
	"en": "VG(neven)", "dat": "VG(onder)", "hij": "VNW(pers,pron,nomin,vol,3,ev,masc)", "let": "LET()",
}

// annotated reads words written as form/tag/head/relation, or with /lemma after that.
func annotated(words string) ([]robustparse.Token, *annotate.Layers) {
	var tokens []robustparse.Token
	var a robustparse.Analysis
	for word := range strings.FieldsSeq(words) {
		f := strings.Split(word, "/")
		f = append(f, f[0])
		head, _ := strconv.Atoi(f[2])
		tag, ok := lexicon.ParseTag(f[1])
		if !ok {
			tag = lexicon.MustTag(shortTags[f[1]])
		}
		tokens = append(tokens, robustparse.Pretokenized(f[0])...)
		a.Words = append(a.Words, robustparse.Word{Form: f[0], Tag: tag, Head: head - 1, Relation: robustparse.Relation(f[3]), Lemma: f[4]})
	}
	return tokens, annotate.Sentence(lexicon.Default(), tokens, &a)
}

func show(tokens []robustparse.Token, groups []annotate.Group) (text string) {
	for _, g := range groups {
		text += "[" + g.Label
		for _, token := range tokens[g.From:g.To] {
			text += " " + token.Text
		}
		text += "]"
	}
	return text
}

func TestMorphemes(t *testing.T) {
	for word, want := range map[string]string{
		"leeft/pv/0/ROOT/leven":                            "leef t",
		"opgebeld/vd/0/ROOT/opbellen":                      "op ge bel d",
		"overgestoken/vd/0/ROOT/oversteken":                "over ge steek en",
		"gegeven/vd/0/ROOT/geven":                          "ge geef en",
		"verhuisd/vd/0/ROOT/verhuizen":                     "ver huis d",
		"bezocht/vd/0/ROOT/bezoeken":                       "be zoek t",
		"zaten/verl/0/ROOT/zitten":                         "zit en",
		"werkten/verl/0/ROOT/werken":                       "werk ten",
		"huisjes/N(soort,mv,dim)/0/ROOT/huis":              "huis je s",
		"stadsmuren/mv/0/ROOT/stadsmuur":                   "stad s muur en",
		"kanariefiets/n/0/ROOT":                            "kanarie fiets",
		"grotere/ADJ(prenom,comp,met-e,stan)/0/ROOT/groot": "groot er e",
		"Amsterdam/eigen/0/ROOT":                           "Amsterdam",
		"blorpt/pv/0/ROOT/blorpen":                         "blorp t",
	} {
		if _, layers := annotated(word); strings.Join(layers.Morphemes[0], " ") != want {
			t.Errorf("%s: got %v, want %s", word, layers.Morphemes[0], want)
		}
	}
}

func TestEntities(t *testing.T) {
	for words, want := range map[string]string{
		"Anna/naam/5/su van/naam/1/mwp der/naam/1/mwp Zwalk/naam/1/mwp woont/pv/0/ROOT in/vz/5/ld Gent/eigen/6/obj1": "[PER Anna van der Zwalk][LOC Gent]",
		// One unknown name in five contexts.
		"minister/n/0/ROOT Blorp/eigen/1/app":                      "[PER Blorp]",
		"in/vz/0/ROOT Blorp/eigen/1/obj1":                          "[LOC Blorp]",
		"softwarebedrijf/n/0/ROOT Blorp/eigen/1/app":               "[ORG Blorp]",
		"roman/n/0/ROOT Blorp/eigen/1/app":                         "[PRO Blorp]",
		"de/lid/2/det Blorpfestival/eigen/0/ROOT":                  "[EVE Blorpfestival]",
		"de/lid/2/det Blorp-rapporten/mv/0/ROOT":                   "[MISC Blorp-rapporten]",
		"de/lid/2/det Universiteit/naam/0/ROOT Gent/naam/2/mwp":    "[ORG Universiteit Gent]",
		"de/lid/3/det Franse/adj/3/mod/Frans Peugeot/eigen/0/ROOT": "[LOC Franse][ORG Peugeot]",
		"Katten/mv/2/su/kat slapen/inf/0/ROOT":                     "",
	} {
		if tokens, layers := annotated(words); show(tokens, layers.Entities) != want {
			t.Errorf("got %s, want %s", show(tokens, layers.Entities), want)
		}
	}
}

func TestChunks(t *testing.T) {
	tokens, layers := annotated(`Hij/hij/2/su zegt/pv/0/ROOT dat/dat/2/vc de/lid/7/det heel/bw/6/mod oude/adj/7/mod kat/n/12/su
		in/vz/7/mod huis/n/8/obj1 erg/vrij/11/mod ziek/vrij/13/predc is/pv/3/body geweest/vd/12/vc ./let/13/punct`)
	const want = "[NP Hij][VP zegt][SBAR dat][NP de heel oude kat][PP in][NP huis][ADJP erg ziek][VP is geweest]"
	if got := show(tokens, layers.Chunks); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestListedPhraseIsAUnitOnlyIfItHangsTogether(t *testing.T) {
	for words, want := range map[string]string{
		"komt/pv/0/ROOT op/vz/1/ld gang/n/2/obj1":   "[ op gang]",
		"ruimt/pv/0/ROOT op/vz/1/svp gang/n/1/obj1": "",
	} {
		if tokens, layers := annotated(words); show(tokens, layers.Units) != want {
			t.Errorf("got %s, want %s", show(tokens, layers.Units), want)
		}
	}
}
