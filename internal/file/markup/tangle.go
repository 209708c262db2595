package markup

import (
	"bytes"
	"fmt"
)

// Goldmark takes quadratic time over the marks that open containers on one
// line and over the inline marks of one paragraph. It takes quadratic memory
// to fill up the short rows of a wide table, and to carry a deep list over
// blank lines. These limits lie far above what people write.
const (
	maxNesting = 200
	maxTangle  = 3_000_000_000 // steps, which take a few seconds
	maxPadding = 200_000       // cells and list levels that the source only implies
)

// checkTangle refuses Markdown that would take too much time or memory to parse.
func checkTangle(source []byte) error {
	var number, marks, steps int64
	var nesting, columns, padding int
	afterBlank := false
	for line := range bytes.Lines(source) {
		number++
		start := bytes.TrimLeft(line, " \t\r\n")
		prefix := line[:len(line)-len(bytes.TrimLeft(line, " \t>-+*0123456789.)"))]
		depth := bytes.Count(prefix, []byte(">")) + bytes.Count(prefix, []byte(" "))/2 + 2*bytes.Count(prefix, []byte("\t"))
		if depth > maxNesting {
			return fmt.Errorf("de opmaak is te diep genest (regel %d)", number)
		}
		if len(start) == 0 {
			if marks, columns = 0, 0; afterBlank {
				padding += nesting
			}
			afterBlank = true
		} else {
			if afterBlank { // Otherwise the line may go on with a deeper paragraph.
				nesting, afterBlank = 0, false
			}
			nesting = max(nesting, depth)
		}

		cells := bytes.Count(line, []byte("|"))
		if len(bytes.Trim(line, " \t\r\n>|:-")) == 0 { // It may be the line under a table's head.
			columns = max(columns, cells)
		}
		padding += max(0, columns-cells)

		if bytes.HasPrefix(start, []byte("- ")) || bytes.HasPrefix(start, []byte("* ")) {
			marks = 0
		}
		for _, c := range line {
			if c == '[' || c == ']' || c == '*' || c == '_' || c == '~' || c == '`' || c == '<' {
				marks++
				steps += marks + int64(len(line))
			}
		}
		if steps > maxTangle || padding > maxPadding {
			return fmt.Errorf("de opmaak is te ingewikkeld (regel %d)", number)
		}
	}
	return nil
}
