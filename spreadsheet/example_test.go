package spreadsheet_test

import (
	"fmt"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func Example() {
	lex := lexicon.Default()
	doc := spreadsheet.Document{Text: "Het blauwe boek dat gisteren nog uitgeleend was, is terug."}
	sheet := spreadsheet.New(lex, spreadsheet.Using(robustparse.New(lex)), doc)

	at, _ := spreadsheet.Find(doc.Text, "boek")
	edits, err := sheet.Change(spreadsheet.Change{At: at, Feature: spreadsheet.Plural})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(doc.Apply(edits).Text)
	fmt.Println(edits[0].Reason)
	// Output:
	// De blauwe boeken die gisteren nog uitgeleend waren, zijn terug.
	// Dit woord hoort bij het meervoud ‘boeken’.
}

func ExampleSheet_Unlink() {
	lex := lexicon.Default()
	parse := spreadsheet.Using(robustparse.New(lex))
	doc := spreadsheet.Document{Text: "Ik heb mijn fiets gepoetst."}

	at, _ := spreadsheet.Find(doc.Text, "mijn")
	doc, _ = spreadsheet.New(lex, parse, doc).Unlink(at)
	edits, _ := spreadsheet.New(lex, parse, doc).Change(spreadsheet.Change{Convert: "wij"})
	fmt.Println(doc.Apply(edits).Text)
	// Output: Wij hebben mijn fiets gepoetst.
}
