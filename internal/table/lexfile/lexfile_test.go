package lexfile

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestRoundTrip(t *testing.T) {
	records := []*Record{
		{Text: "zien", Flags: Approved, Readings: []Reading{{"zien", 7, 900}}, Rank: 40, Members: []string{"zagen"}},
		{Text: "zagen", Readings: []Reading{{"zien", 200, 300}, {"zagen", 7, 0}}, Frequency: 70000, Uses: [3]uint32{1, 0, 200}, Seams: []byte{14}},
	}
	for i := range 100 { // several blocks, and collisions in the hash table
		records = append(records, &Record{Text: fmt.Sprint("zee", i)})
	}
	data, err := Encode(records)
	if err != nil {
		t.Fatal(err)
	}
	f, err := Open(string(data))
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range records {
		id, _ := f.Find(want.Text)
		c := f.Cursor(id)
		got := &Record{Text: f.Text(id), Flags: c.Flags}
		for c.Next() {
			got.Readings = append(got.Readings, Reading{f.Text(c.Lemma), c.Tag, c.Count})
		}
		tail := c.Tail()
		got.Frequency, got.Rank, got.Uses, got.Seams = tail.Frequency, tail.Rank, tail.Uses, append(got.Seams, tail.Seams...)
		for member, ok := tail.NextMember(); ok; member, ok = tail.NextMember() {
			got.Members = append(got.Members, f.Text(member))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Error(diff)
		}
	}
	if _, ok := f.Find("zee"); ok {
		t.Error("found a word that is not there")
	}
	if _, err := Open(string(data[:len(data)-1])); err == nil {
		t.Error("opened a file that is cut short")
	}
}

func TestEncodeRefusesAMissingLemma(t *testing.T) {
	if _, err := Encode([]*Record{{Text: "zag", Readings: []Reading{{Lemma: "zien"}}}}); err == nil {
		t.Error("no error")
	}
}
