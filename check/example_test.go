package check_test

import (
	"fmt"
	"log"

	"github.com/meelezer/meelezer/check"
)

func Example() {
	checker, err := check.New(check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range checker.Check("Het regent. Ik pak de de paraplu.") {
		fmt.Println(f.From, f.Message, f.Suggestions)
	}
	// Output: 19 ‘de’ staat er twee keer. [de]
}
