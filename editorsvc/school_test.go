package editorsvc

import (
	"fmt"
	"strings"
	"testing"
)

func TestSchoolHelpComesOnlyInSteps(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"open","doc":"a","version":1,"mode":"school","text":"😀 Het regent allweer. Ik fietsde naar huis."}`)
	ask := func(request string) string {
		t.Helper()
		c.send(`{"doc":"a",` + request + `}`)
		kind, reply := c.next()
		if kind == "findings" {
			t.Fatalf("findings in school mode: %s", reply)
		}
		return string(reply)
	}
	hint := func(at, step int) string { return ask(fmt.Sprintf(`"type":"hint","at":%d,"step":%d`, at, step)) }
	for _, step := range []struct{ reply, has, lacks string }{
		{ask(`"type":"review","at":30`), `"places":[{"from":26,"to":33}]`, "fietste"},
		{ask(`"type":"review","kinds":["spelling"],"step":2`), `"places":[{"from":14,"to":21,"kind":"spelling"}]`, "alweer"},
		{hint(26, 4), `"code":"refused"`, "fietste"},
		{hint(26, 2), `"kind":"past"`, "kofschip"},
		{hint(26, 4), `"code":"refused"`, "fietste"},
		{hint(26, 3), "kofschip", "fietste"},
		{hint(14, 4), `"code":"refused"`, "alweer"},
		{hint(26, 4), `"fietste"`, "error"},
		{ask(`"type":"attempt","at":26,"text":"fietstte"`), `"verdict":"wrong"`, "fietste"},
		{ask(`"type":"attempt","at":26,"text":"fietste"`), `"verdict":"right"`, "error"},
		{ask(`"type":"text"`), "fietsde", "fietste"},
	} {
		if !strings.Contains(step.reply, step.has) || strings.Contains(step.reply, step.lacks) {
			t.Errorf("got %s, want %s and no %s", step.reply, step.has, step.lacks)
		}
	}
}

func TestSchoolRefusesBadRequests(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"open","doc":"a","version":1,"mode":"school","text":""}`)
	for request, want := range map[string]code{
		`"type":"review","kinds":["rekenen"]`:   codeInvalid,
		`"type":"review","step":4`:              codeInvalid,
		`"type":"review","at":1`:                codeRange,
		`"type":"hint","step":2`:                codeInvalid,
		`"type":"hint","at":0,"step":5`:         codeInvalid,
		`"type":"hint","at":0,"step":2`:         codeRefused,
		`"type":"attempt","at":0`:               codeInvalid,
		`"type":"zinsdelen"`:                    codeInvalid,
		`"type":"zinsdelen","at":0,"level":5`:   codeInvalid,
		`"type":"exercises","kinds":["sommen"]`: codeInvalid,
	} {
		c.send(`{"doc":"a",` + request + `}`)
		c.expectError(want)
	}
}

func TestSchoolTakesSentencesApartAndSetsExercises(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"open","doc":"a","version":1,"mode":"school","text":"😀\n\nDe bakker verkoopt brood. Hij word (soms moe. Wij zingen een lied"}`)
	for _, step := range []struct{ request, has, lacks string }{
		{`"type":"zinsdelen","at":6`, `{"from":4,"to":13,"text":"De bakker","role":"onderwerp","short":"ow","question":"Wie of wat verkoopt?"`, "doubt"},
		{`"type":"zinsdelen","at":6,"level":2`, `"text":"brood","role":"zinsdeel"`, "voorwerp"},
		{`"type":"zinsdelen","at":0`, `"parts":[],"sure":false,"doubt":"`, "role"},
		{`"type":"exercises","kinds":["verb"]`, `"sentence":"De bakker … brood.","answers":["verkoopt"]`, "word"},
		{`"type":"review","at":35,"step":2`, `"elsewhere":true,"kind":"punctuation"`, "sentences"},
		{`"type":"review","at":55,"step":2`, `"places":[{"from":65,"to":69,"kind":"sentences"}]`, "elsewhere"},
		{`"type":"attempt","at":65,"text":"lied."`, `"verdict":"right"`, "error"},
	} {
		c.send(`{"doc":"a",` + step.request + `}`)
		if _, reply := c.next(); !strings.Contains(string(reply), step.has) || strings.Contains(string(reply), step.lacks) {
			t.Errorf("got %s, want %s and no %s", reply, step.has, step.lacks)
		}
	}
}

func TestALongStoryIsCutOnlyWhereSentencesEnd(t *testing.T) {
	c := dial(t, Options{})
	text := "Ik kocht " + strings.Repeat("een appel en een peer en ", 40) + "een banaan die ik aan mijn zus gaf."
	c.send(`{"type":"open","doc":"a","version":1,"mode":"school","text":"` + text + `"}`)
	c.send(`{"type":"review","doc":"a","kinds":["sentences","capitals"]}`)
	if _, reply := c.next(); !strings.Contains(string(reply), `"places":[]`) {
		t.Errorf("got %s", reply)
	}
}

func TestThePartsFollowTheAuthorsChoice(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Ik nam mijn hoed van de kapstok.")
	counts := map[int]bool{}
	for n := range 2 {
		var reply parsesReply
		c.send(fmt.Sprintf(`{"type":"choose","doc":"a","at":0,"analysis":%d}`, n))
		c.expect("parses", &reply)
		counts[len(reply.Zinsdelen.Parts)] = true
	}
	if !counts[3] || !counts[4] {
		t.Errorf("got %v parts, want three for one reading and four for the other", counts)
	}
}
