package school_test

import (
	"fmt"
	"log"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/check/school"
)

func Example() {
	checker, err := check.New(check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	tutor := school.New(checker.Lexicon(), checker.CheckSentence)
	for _, problem := range tutor.Problems("Hij word ziek.") {
		kind, _ := school.KindOf(problem.Kind)
		fmt.Printf("%s: %s\n", problem.Text, kind.Title)
		fmt.Println(tutor.Judge(problem, "wordt"))
	}
	// Output:
	// word: Tegenwoordige tijd
	// right Goed zo! Nu klopt het.
}
