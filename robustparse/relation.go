package robustparse

// A Relation is the role of a word towards its head, by its label in the Alpino treebank.
type Relation string

// The relations of the Alpino treebank.
const (
	Root                  Relation = "ROOT"
	Subject               Relation = "su"
	ProvisionalSubject    Relation = "sup" // "het" in "het is jammer dat …"
	Object                Relation = "obj1"
	ProvisionalObject     Relation = "pobj1" // "het" in "ik vind het jammer dat …"
	IndirectObject        Relation = "obj2"
	ReflexiveObject       Relation = "se"
	PrepositionalObject   Relation = "pc"
	Predicate             Relation = "predc"
	PredicativeModifier   Relation = "predm"
	VerbalComplement      Relation = "vc"
	PlaceComplement       Relation = "ld"
	MeasureComplement     Relation = "me"
	ComparativeComplement Relation = "obcomp"
	Particle              Relation = "svp"
	Postposition          Relation = "hdf" // "toe" in "naar huis toe"
	Determiner            Relation = "det"
	Modifier              Relation = "mod"
	Apposition            Relation = "app"
	Body                  Relation = "body"
	Conjunct              Relation = "cnj"
	Coordinator           Relation = "crd" // "als" in "zowel … als …"
	NamePart              Relation = "mwp" // a later word of a name or a fixed phrase
	DiscourseLink         Relation = "dlink"
	Satellite             Relation = "sat"
	Aside                 Relation = "tag"
	Fragment              Relation = "dp"
	Punct                 Relation = "punct"
)

var schoolTerms = map[Relation]string{
	Root:                  "kern van de zin",
	Subject:               "onderwerp",
	ProvisionalSubject:    "voorlopig onderwerp",
	Object:                "lijdend voorwerp",
	ProvisionalObject:     "voorlopig lijdend voorwerp",
	IndirectObject:        "meewerkend voorwerp",
	ReflexiveObject:       "wederkerend voorwerp",
	PrepositionalObject:   "voorzetselvoorwerp",
	Predicate:             "naamwoordelijk deel",
	PredicativeModifier:   "bepaling van gesteldheid",
	VerbalComplement:      "werkwoordelijke aanvulling",
	PlaceComplement:       "bepaling van plaats of richting",
	MeasureComplement:     "bepaling van maat",
	ComparativeComplement: "bepaling van vergelijking",
	Particle:              "vast deel van het werkwoord",
	Postposition:          "achterzetsel",
	Determiner:            "bepaler",
	Modifier:              "bepaling",
	Apposition:            "bijstelling",
	Body:                  "romp van de bijzin",
	Conjunct:              "lid van de nevenschikking",
	Coordinator:           "nevenschikker",
	NamePart:              "deel van een naam of vaste verbinding",
	DiscourseLink:         "verbindingswoord",
	Satellite:             "aanloop of uitloop",
	Aside:                 "tussenvoegsel",
	Fragment:              "los zinsdeel",
	Punct:                 "leesteken",
}

// Term returns the relation's name in Dutch school grammar, or its label if it has none.
// [Analysis.Term] is more precise, since it also looks at the head.
func (r Relation) Term() string {
	if term, ok := schoolTerms[r]; ok {
		return term
	}
	return string(r)
}
