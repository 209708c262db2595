package trainer

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
)

// A correction is a sentence as a writer first had it, and as that writer mended it.
type correction struct{ before, after []string }

// readCorrections takes the last two columns of each line.
func (t *Trainer) readCorrections() error {
	if t.Corrections == "" {
		return nil
	}
	text, err := readText(t.Corrections)
	if err != nil {
		return err
	}
	for n, line := range strings.Split(text, "\n") {
		columns := strings.Split(line, "\t")
		if last := len(columns) - 1; last > 0 {
			t.corrections = append(t.corrections, correction{formsOf(robustparse.Tokenize(columns[last-1])), formsOf(robustparse.Tokenize(columns[last]))})
		} else if strings.TrimSpace(line) != "" {
			return fmt.Errorf("%s, regel %d: zet een tab tussen de zin en de verbeterde zin", t.Corrections, n+1)
		}
	}
	return nil
}
