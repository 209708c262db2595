package editorsvc

import (
	"slices"
	"testing"
	"unicode/utf16"
)

func TestLookupAtAPlace(t *testing.T) {
	const text = "Kijk 😀. Het bericht was gunstig."
	c := dial(t, Options{})
	c.open("a", text)
	c.send(`{"type":"lookup","doc":"a","at":15}`)
	var reply lookupReply
	c.expect("lookup", &reply)
	if len(reply.Entries) != 1 || reply.Entries[0].Lemma != "bericht" || *reply.From != 13 || *reply.To != 20 {
		t.Fatalf("%+v", reply)
	}
	units := utf16.Encode([]rune(text))
	for _, e := range slices.Backward(reply.Replacements[0].Edits) {
		units = slices.Replace(units, e.From, e.To, utf16.Encode([]rune(e.Insert))...)
	}
	if got := string(utf16.Decode(units)); got != "Kijk 😀. De boodschap was gunstig." {
		t.Errorf("got %q", got)
	}
	c.send(`{"type":"lookup","doc":"a","at":99}`)
	c.expectError(codeRange)
}

func TestLookupMarksAGuess(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Wij fnurkelen graag.")
	for _, request := range []string{`{"type":"lookup","word":"fnurkelen"}`, `{"type":"lookup","doc":"a","at":6}`} {
		c.send(request)
		var reply lookupReply
		if c.expect("lookup", &reply); len(reply.Entries) != 1 || !reply.Entries[0].Guess {
			t.Errorf("%s: %+v", request, reply)
		}
	}
}

func TestLookupAndSearchKnowTheClientsWords(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"open","doc":"a","version":1,"text":"","words":["het fluum"]}`)
	c.send(`{"type":"lookup","doc":"a","word":"fluumpje"}`)
	var reply lookupReply
	if c.expect("lookup", &reply); len(reply.Entries) == 0 || reply.Entries[0].Article+" "+reply.Entries[0].Lemma != "het fluum" {
		t.Errorf("%+v", reply)
	}
	c.send(`{"type":"search","doc":"a","letters":"fluu","limit":5}`)
	var found struct{ Matches []string }
	if c.expect("search", &found); !slices.Contains(found.Matches, "fluum") || len(found.Matches) > 5 {
		t.Errorf("%q", found.Matches)
	}
	for _, bad := range []string{`{"type":"lookup"}`, `{"type":"search"}`, `{"type":"search","letters":"a","limit":1000}`} {
		c.send(bad)
		c.expectError(codeInvalid)
	}
}
