package school

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
)

func newTutor(t *testing.T, words string) *Tutor {
	t.Helper()
	list, err := lexicon.ParseWordList(strings.NewReader(words))
	if err != nil {
		t.Fatal(err)
	}
	checker, err := check.New(check.Options{Words: list})
	if err != nil {
		t.Fatal(err)
	}
	return New(lexicon.Default().With(list), checker.CheckSentence)
}

func only(t *testing.T, tutor *Tutor, sentence string) Problem {
	t.Helper()
	problems := tutor.Problems(sentence)
	if len(problems) != 1 {
		t.Fatalf("%s: got %d problems, want 1", sentence, len(problems))
	}
	return problems[0]
}

func TestExplanationsWorkOnThePupilsSentence(t *testing.T) {
	tutor := newTutor(t, "")
	for _, c := range []struct {
		sentence string
		kind     KindID
		want     string
		hidden   string // the answer, which the explanation must not hold
	}{
		{"Mijn broer word morgen tien.", kindPresent, `‘word’.*‘Mijn broer’.*‘worden’.*stam \+ t.*niet hoort`, "wordt"},
		{"Ik vindt dat leuk.", kindPresent, `‘Ik’.*‘vind’.*alleen de stam`, ""},
		{"Vindt jij dat leuk?", kindPresent, `áchter de persoonsvorm`, ""},
		{"Ik fietsde naar huis.", kindPast, `‘fiets’.*de s\. Die hoort bij.*stam \+ te`, "fietste"},
		{"Wij verhuisten naar Breda.", kindPast, `de z\. Die hoort niet bij.*stam \+ den`, "verhuisden"},
		{"We fietsde naar huis.", kindPast, `meervoud.*stam \+ ten`, "fietsten"},
		{"Dat is egt leuk.", kindSpelling, `^Waar moet je kijken.*De g en de ch`, "echt"},
		{"Zij lachde hard.", kindPast, `de ch\. Die hoort bij`, "lachte"},
		{"Wat is er op het plein gebeurt?", kindParticiple, `persoonsvorm is ‘is’.*de r\. Die hoort niet bij`, "gebeurd"},
		{"Wij loopt naar huis.", kindSubjectVerb, `‘loopt’.*‘Wij’.*meervoud`, ""},
		{"Ik zie de meisje.", kindGender, `‘meisje’ is een verkleinwoord`, ""},
		{"Wij hebben een mooie huis.", kindAdjective, `‘huis’ is een het-woord.*‘een’`, "mooi"},
		{"Ik ga met de trijn.", kindSpelling, `‘tr’.*korte ei`, "trein"},
		{"De kipen lopen buiten.", kindSpelling, `één of twee dezelfde letters`, "kippen"},
		{"Dat is me fiets.", kindConfusion, `van wie iets is`, ""},
	} {
		t.Run(c.sentence, func(t *testing.T) {
			p := only(t, tutor, c.sentence)
			var told string
			for _, s := range tutor.Explain(p) {
				told += s.Question + " " + s.Answer + " "
			}
			if p.Kind != c.kind || !regexp.MustCompile(c.want).MatchString(told) {
				t.Errorf("got %s: %s", p.Kind, told)
			}
			if c.hidden != "" && regexp.MustCompile(`\b`+c.hidden+`\b`).MatchString(told) {
				t.Errorf("the answer is given away: %s", told)
			}
		})
	}
}

func TestALongSubjectIsReducedToItsHead(t *testing.T) {
	const sentence = "De kinderen uit mijn straat speelt buiten."
	tutor := newTutor(t, "")
	p := tutor.problem(sentence, tutor.check(sentence).Parse, check.Finding{From: 28, To: 34, Text: "speelt", Suggestions: []string{"spelen"}})
	p.Kind = kindSubjectVerb
	if steps := tutor.Explain(p); len(steps) != 4 || steps[1].Answer != "‘De kinderen uit mijn straat’." || !strings.Contains(steps[2].Answer, "‘kinderen’") {
		t.Errorf("got %v", steps)
	}
}

func TestTreeShowsTheClauseInParts(t *testing.T) {
	got := only(t, newTutor(t, ""), "Mijn kleine zus heeft een hut gebouwt.").Tree()
	want := []Part{
		{"Mijn kleine zus", "onderwerp", 1, false}, {"heeft", "persoonsvorm", -1, false},
		{"een hut", "lijdend voorwerp", 1, false}, {"gebouwt", "voltooid deelwoord", 1, true},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestJudge(t *testing.T) {
	tutor := newTutor(t, "")
	p := only(t, tutor, "Hij wort ziek.")
	for attempt, want := range map[string]Verdict{"wordt": verdictRight, "word": verdictWrong, "wort": verdictWrong, "": verdictWrong, "is": verdictOther} {
		if got, message := tutor.Judge(p, attempt); got != want || message == "" {
			t.Errorf("%q: got %s (%s), want %s", attempt, got, message, want)
		}
	}
}

func TestAVerbMustAlsoAgree(t *testing.T) {
	tutor := newTutor(t, "")
	p := only(t, tutor, "De kinderen werkde hard.")
	for attempt, want := range map[string]Verdict{"werkten": verdictRight, "werkte": verdictWrong} {
		if got, _ := tutor.Judge(p, attempt); got != want {
			t.Errorf("%q is %s", attempt, got)
		}
	}
}

func TestNoWordIsRightIfNoneWasExpected(t *testing.T) {
	const sentence = "Ik eet een xqzvk."
	tutor := newTutor(t, "")
	p := tutor.problem(sentence, tutor.check(sentence).Parse, check.Finding{From: 11, To: 16, Text: "xqzvk", Category: check.Spelling})
	if got, _ := tutor.Judge(p, "banaan"); got != verdictOther {
		t.Errorf("got %s", got)
	}
}

func TestPartsShowWhatWasWrittenAndNotTheAnswer(t *testing.T) {
	tutor := newTutor(t, "")
	s := tutor.Parts(tutor.parse, only(t, tutor, "Mijn kleine zus heeft een hut gebouwt."), 3)
	if s == nil || len(s.Parts) != 4 || !s.Parts[3].Focus || s.Parts[2].Question != "Wie of wat heeft mijn kleine zus gebouwt?" {
		t.Errorf("got %+v", s)
	}
}

func TestRareWordsAreQueriedOnlyIfTheyLookCommon(t *testing.T) {
	const sentence = "Ik ben blei met mijn kameleon."
	tutor := newTutor(t, "")
	if p := only(t, tutor, sentence); p.Kind != Rare || p.Text != "blei" || !slices.Contains(tutor.Menu(p), "blij") {
		t.Errorf("got %s %q with %v", p.Kind, p.Text, p.Suggestions)
	}
	if got := newTutor(t, "blei").Problems(sentence); len(got) > 0 {
		t.Errorf("a remembered word is queried: %v", got[0].Text)
	}
}

func TestALookalikeGetsBothCapitalsOfIJ(t *testing.T) {
	tutor := newTutor(t, "")
	if got := tutor.commonLookalikes(tutor.check("IJ's is lekker.").Parse, 0); !slices.Equal(got, []string{"IJs"}) {
		t.Errorf("got %v", got)
	}
}

func TestARealWordIsNeverASpellingError(t *testing.T) {
	plain := newTutor(t, "")
	tutor := New(plain.lex, func(sentence string) *check.Result {
		sure := check.Finding{From: 7, To: 11, Text: "blei", Category: check.Spelling, Suggestions: []string{"blij"}, Confidence: 1}
		return &check.Result{Parse: plain.check(sentence).Parse, Findings: []check.Finding{sure}}
	})
	if p := only(t, tutor, "Ik ben blei."); p.Kind != Rare {
		t.Errorf("got %s", p.Kind)
	}
}

func TestEveryKindHasALessonWhoseAnswersCheckClean(t *testing.T) {
	tutor := newTutor(t, "")
	for _, kind := range Kinds() {
		if len(kind.Lesson.Text) == 0 || len(kind.Lesson.Exercises) == 0 || kind.Level < 1 || kind.Level > len(Levels()) {
			t.Errorf("%s lacks a lesson or a level", kind.ID)
		}
		for _, e := range kind.Lesson.Exercises {
			sentence := strings.Replace(e.Sentence, "…", e.Right, 1)
			if found := tutor.check(sentence).Findings; sentence == e.Sentence || len(found) > 0 {
				t.Errorf("%s: %v", sentence, found)
			}
		}
	}
}

// Whatever a rule reports, a pupil gets a kind and an explanation.
func TestEveryRuleCanBeTaught(t *testing.T) {
	tutor := newTutor(t, "")
	repair := regexp.MustCompile(`\[([^→⇒\]]*)[→⇒][^\]]*\]`)
	for _, rule := range check.Rules() {
		for _, example := range rule.Wrong {
			for _, p := range tutor.Problems(repair.ReplaceAllString(example, "$1")) {
				steps := tutor.Explain(p)
				if _, ok := KindOf(p.Kind); !ok || len(steps) == 0 || slices.ContainsFunc(steps, func(s Step) bool { return s.Answer == "" || strings.Contains(s.Answer, "‘’") }) {
					t.Errorf("%s: kind %q, %v", example, p.Kind, steps)
				}
				if tree := p.Tree(); tree != nil && !slices.ContainsFunc(tree, func(part Part) bool { return part.Head < 0 }) {
					t.Errorf("%s: a tree without a top: %v", example, tree)
				}
			}
		}
	}
}
