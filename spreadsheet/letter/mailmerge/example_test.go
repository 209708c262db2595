package mailmerge_test

import (
	"fmt"
	"log"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

func Example() {
	lex := lexicon.Default()
	merge := mailmerge.Merge{
		Composer: letter.NewComposer(lex, spreadsheet.Using(robustparse.New(lex))),
		Template: letter.Find(letter.Builtin(), "opzegging"),
		Values:   map[string]string{"ondertekening": "S. de Wit"},
		Format:   mailmerge.DOCX,
	}
	table, err := mailmerge.ReadTable([]byte("Zaak;Datum\nabonnementen;1 juli\ncontract;\n"), merge.Template, "")
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range table.Rows {
		if _, err := merge.Letter(row); err != nil {
			fmt.Printf("rij %d: %v\n", row.Number, err)
		} else {
			fmt.Println(merge.FileName(row))
		}
	}
	// Output:
	// opzegging-0002.docx
	// rij 3: niet ingevuld: datum
}
