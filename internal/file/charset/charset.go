// Package charset reads text in the encodings that Dutch writers' programs
// save, and writes it back the same way. Encoding what was decoded gives the
// original bytes.
package charset

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// An Encoding says how a text was stored. The zero value is plain UTF-8.
type Encoding struct {
	mark   string                 // the byte-order mark, if there was one
	order  binary.AppendByteOrder // set for UTF-16
	legacy bool                   // Windows-1252
}

var (
	errBinary  = errors.New("dit is geen tekstbestand")
	errDamaged = errors.New("het bestand is beschadigd: de tekens zijn niet te lezen")
)

// Decode recognises UTF-8 and UTF-16, with or without a byte-order mark, and
// Windows-1252. It refuses binary data, and what is plainly another code page.
func Decode(data []byte) (string, Encoding, error) {
	var enc Encoding
	for _, mark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"} {
		if rest, ok := bytes.CutPrefix(data, []byte(mark)); ok {
			enc.mark, data = mark, rest
			break
		}
	}
	var text string
	var err error
	switch {
	case enc.mark == "\xff\xfe", enc.mark == "" && mostlyZero(data, 1):
		enc.order = binary.LittleEndian
		text, err = decodeUTF16(data, binary.LittleEndian)
	case enc.mark == "\xfe\xff", enc.mark == "" && mostlyZero(data, 0):
		enc.order = binary.BigEndian
		text, err = decodeUTF16(data, binary.BigEndian)
	case utf8.Valid(data):
		text = string(data)
	case isBinary(string(data)):
		err = errBinary
	case enc.mark != "" || mostlyUTF8(data):
		err = fmt.Errorf("het bestand is beschadigd: op regel %d staat een teken dat geen UTF-8 is", firstInvalidLine(data))
	default:
		if line := foreignLine(data); line > 0 {
			return "", Encoding{}, fmt.Errorf("de tekenset van het bestand is onbekend (zie regel %d); sla het op als UTF-8", line)
		}
		enc.legacy = true
		text, err = decodeLegacy(data)
	}
	if err == nil && isBinary(text) {
		err = errBinary
	}
	if before, _, found := strings.Cut(text, "\x00"); err == nil && found {
		err = fmt.Errorf("%w, of het is beschadigd: op regel %d staat een nulteken", errBinary, strings.Count(before, "\n")+1)
	}
	if err != nil {
		return "", Encoding{}, err
	}
	return text, enc, nil
}

// Encode stores text in the encoding. It fails on a character that the
// encoding does not have.
func (e Encoding) Encode(text string) ([]byte, error) {
	data := append(make([]byte, 0, len(e.mark)+len(text)), e.mark...)
	switch {
	case e.order != nil:
		for _, unit := range utf16.Encode([]rune(text)) {
			data = e.order.AppendUint16(data, unit)
		}
	case e.legacy:
		for _, r := range text {
			b, ok := charmap.Windows1252.EncodeRune(r)
			if !ok {
				return nil, fmt.Errorf("het teken %q past niet in de tekenset van het bestand (Windows-1252)", r)
			}
			data = append(data, b)
		}
	default:
		data = append(data, text...)
	}
	return data, nil
}

// UnixLines returns text with LF for each line end, be it LF, CRLF or CR.
func UnixLines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// mostlyZero reports whether every other byte, from the given one on, tends
// to be zero, as in Latin script stored as UTF-16.
func mostlyZero(data []byte, first int) bool {
	sample := data[:min(len(data), 4096)]
	zeros := 0
	for i := first; i < len(sample); i += 2 {
		if sample[i] == 0 {
			zeros++
		}
	}
	return zeros*3 > len(sample)
}

// mostlyUTF8 tells UTF-8 with a few broken bytes from Windows-1252, in which
// a valid multi-byte sequence is a rare accident.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance > 0
}

// strayMarks are Windows-1252's view of the accented letters of DOS and GBK
// (caf‚, Belgi‰, caf¨¦). Western text has none of them right after a letter.
const strayMarks = "‚ƒˆ‰‹˜¨¦¤¬¯¸"

// foreignLine returns the first line that shows another code page than
// Windows-1252, or 0 unless half of the bytes outside ASCII show that.
func foreignLine(data []byte) int {
	first, balance := 0, 0
	var before [2]byte
	for i, b := range data {
		if b >= utf8.RuneSelf {
			r, last := charmap.Windows1252.DecodeByte(b), charmap.Windows1252.DecodeByte(before[1])
			otherScript := min(before[0], before[1], b) > 0xA0 && b != before[1]
			stray := strings.ContainsRune(strayMarks, r) && (unicode.IsLetter(last) || strings.ContainsRune(strayMarks, last))
			if balance--; otherScript || stray || unicode.IsUpper(r) && unicode.IsLower(last) {
				first, balance = cmp.Or(first, i), balance+2
			}
		}
		before = [2]byte{before[1], b}
	}
	if first == 0 || balance < 0 {
		return 0
	}
	return bytes.Count(data[:first], []byte("\n")) + 1
}

func firstInvalidLine(data []byte) (number int) {
	for line := range bytes.Lines(data) {
		if number++; !utf8.Valid(line) {
			break
		}
	}
	return number
}

// isBinary looks for more control codes than a text has.
func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		if c := text[i]; c < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1a\x1b", rune(c)) {
			controls++
		}
	}
	return controls > min(2, len(text)/2) && controls*50 > len(text)
}

func decodeUTF16(data []byte, order binary.ByteOrder) (string, error) {
	if len(data)%2 != 0 {
		return "", errDamaged
	}
	var text strings.Builder
	for i := 0; i < len(data); i += 2 {
		r := rune(order.Uint16(data[i:]))
		if utf16.IsSurrogate(r) {
			if i += 2; i == len(data) {
				return "", errDamaged
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data[i:]))); r == utf8.RuneError {
				return "", errDamaged
			}
		}
		text.WriteRune(r)
	}
	return text.String(), nil
}

func decodeLegacy(data []byte) (string, error) {
	var text strings.Builder
	for _, b := range data {
		r := charmap.Windows1252.DecodeByte(b)
		if r == utf8.RuneError {
			return "", errDamaged
		}
		text.WriteRune(r)
	}
	return text.String(), nil
}
