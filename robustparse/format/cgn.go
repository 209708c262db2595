package format

import (
	"strings"
	"sync"

	"github.com/meelezer/meelezer/lexicon"
)

// A feature is one value inside a CGN tag, with the name of what it is a value of.
type feature struct{ name, value string }

// cgnFeatures lists the values of each feature. A value that several features share goes to the
// first that names the tag's class, or that names none.
var cgnFeatures = []struct{ name, classes, values string }{
	{"pvagr", "WW", "ev mv met-t"},
	{"lwtype", "LID", "bep onbep"},
	{"ntype", "", "soort eigen"},
	{"getal", "", "ev mv getal"},
	{"genus", "", "zijd onz masc fem genus"},
	{"naamval", "", "stan gen dat nomin obl bijz"},
	{"spectype", "", "afgebr afk deeleigen symb vreemd enof meta achter comment onverst"},
	{"conjtype", "", "neven onder"},
	{"vztype", "", "init versm fin"},
	{"npagr", "", "agr evon rest evz agr3 evmo rest3 evf"},
	{"vwtype", "", "pers pr refl recip bez vb vrag betr excl aanw onbep"},
	{"pdtype", "", "adv-pron pron det grad"},
	{"status", "", "vol red nadr"},
	{"persoon", "", "1 2 2v 2b 3 3p 3m 3v 3o persoon"},
	{"positie", "", "prenom postnom nom vrij"},
	{"buiging", "", "zonder met-e met-s"},
	{"getal-n", "", "mv-n zonder-n"},
	{"graad", "", "basis comp sup dim"},
	{"wvorm", "", "pv inf vd od"},
	{"pvtijd", "", "tgw verl conj"},
	{"numtype", "", "hoofd rang"},
	{"dial", "", "dial"},
}

// tagFeatures spells out every tag, as FoLiA and Alpino XML do.
var tagFeatures = sync.OnceValue(func() [][]feature {
	all := make([][]feature, lexicon.NumTags)
	for t := 1; t < lexicon.NumTags; t++ {
		class, values, _ := strings.Cut(strings.TrimSuffix(lexicon.Tag(t).String(), ")"), "(")
		prenominal := false
		for value := range strings.SplitSeq(values, ",") {
			name := featureName(class, value)
			if value == "mv" && (class == "LID" || prenominal) { // the number that it asks of its noun
				name = "npagr"
			}
			if prenominal = prenominal || value == "prenom"; name != "" {
				all[t] = append(all[t], feature{name, value})
			}
		}
	}
	return all
})

func featureName(class, value string) string {
	for _, f := range cgnFeatures {
		for v := range strings.FieldsSeq(f.values) {
			if v == value && (f.classes == "" || f.classes == class) {
				return f.name
			}
		}
	}
	return ""
}
