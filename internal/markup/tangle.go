package markup

import (
	"bytes"
	"fmt"
)

// Goldmark takes quadratic time over the marks that open containers on one
// line and over the inline marks of one paragraph. These limits lie far above
// what people write.
const (
	maxNesting = 200
	maxTangle  = 3_000_000_000 // steps, which take a few seconds
)

// checkTangle refuses Markdown that would take too long to parse.
func checkTangle(source []byte) error {
	var number, marks, steps int64
	for line := range bytes.Lines(source) {
		number++
		rest := bytes.TrimLeft(line, " \t>-+*0123456789.)")
		prefix := line[:len(line)-len(rest)]
		if bytes.Count(prefix, []byte(">"))+bytes.Count(prefix, []byte(" "))/2+2*bytes.Count(prefix, []byte("\t")) > maxNesting {
			return fmt.Errorf("de opmaak is te diep genest (regel %d)", number)
		}
		if start := bytes.TrimLeft(line, " \t\r\n"); len(start) == 0 || bytes.HasPrefix(start, []byte("- ")) || bytes.HasPrefix(start, []byte("* ")) {
			marks = 0
		}
		for _, c := range line {
			if c == '[' || c == ']' || c == '*' || c == '_' || c == '~' || c == '`' || c == '<' {
				marks++
				steps += marks + int64(len(line))
			}
		}
		if steps > maxTangle {
			return fmt.Errorf("de opmaak is te ingewikkeld (regel %d)", number)
		}
	}
	return nil
}
