package school

import (
	"slices"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func (t *Tutor) parse(sentence string, n int) *robustparse.Sentence {
	return spreadsheet.Using(robustparse.New(t.lex))(sentence, n)
}

func TestTasksHaveEveryRightAnswer(t *testing.T) {
	tutor := newTutor(t, "")
	for _, c := range []struct {
		sentence, kind string
		level          int
		want           []string // nil: no such task
	}{
		{"De kleine hond vindt een bot.", "verb", 0, []string{"vindt"}},
		{"Ik houd van de zee.", "verb", 0, []string{"hou", "houd"}},
		{"Wij werkten in de tuin.", "verb", 3, []string{"werkten"}},
		{"Wij werkten in de tuin.", "verb", 2, nil},
		{"Zij loopt naar huis.", "verb", 0, nil}, // "lopen" would be right too
		{"Het kleine kind speelt in de tuin.", "plural", 0, []string{"De kleine kinderen spelen in de tuin."}},
		{"De jongen pakt zijn jas.", "plural", 0, nil},
		{"De hond is een poedel.", "plural", 0, nil},
		{"Anna leest een boek.", "plural", 0, nil},
		{"De kinderen lopen naar school.", "past", 0, []string{"De kinderen liepen naar school."}},
		{"De kinderen lopen naar school.", "past", 2, nil},
		{"Morgen ga ik naar school.", "past", 0, nil},
		{"Mijn zus leest een boek.", "parts", 1, []string{"Mijn zus", "leest"}},
		{"Mijn zus leest een boek.", "parts", 3, []string{"Mijn zus", "een boek", "leest"}},
		{"Mijn zus word ziek.", "parts", 0, nil},
		{"Een mooie dag.", "parts", 0, nil},
	} {
		var got []string
		for _, task := range tutor.Tasks(tutor.parse, c.sentence, c.level) {
			if task.Kind == c.kind {
				got = append(got, task.Answers...)
			}
		}
		if slices.Sort(got); !slices.Equal(got, c.want) {
			t.Errorf("%s, %s at level %d: got %q", c.sentence, c.kind, c.level, got)
		}
	}
}
