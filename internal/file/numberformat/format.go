// Package numberformat shows a spreadsheet's cell as its number format says, the Dutch way.
// It follows a format wholly or refuses it, so that no amount is ever shown as another.
package numberformat

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/nfp"
)

// longest is Excel's own limit on a format, in characters.
const longest = 255

// A Format is a number format such as `"€ "#,##0.00;[Red]-0.00`.
type Format struct {
	code     string
	sections []section // for numbers; nil if the code cannot be followed
	text     section   // for text
}

// A section is the part of a format between two semicolons.
type section struct {
	tokens   []nfp.Token // what it prints, with a token for each digit's place
	operator string      // of its condition, if it has one
	operand  float64
}

var (
	// Package nfp reads on inside quotes, so "06-" would be a place for a digit. It gets a stand-in for each literal.
	literals = regexp.MustCompile(`(?s)"[^"]*"|[\\_*].|\[[^\]]*\]`)
	colour   = regexp.MustCompile(`(?i)^colou?r ?\d+$`)
)

// standIn is the first of Unicode's private characters.
const standIn = '\uE000'

// Parse reads a format as XLSX files store it. One that it cannot follow gives an error for each number.
func Parse(code string) *Format {
	f := &Format{code: code}
	if len([]rune(code)) > longest {
		return f
	}
	texts := map[string]string{}
	masked := literals.ReplaceAllStringFunc(code, func(literal string) string {
		key := string(standIn + rune(len(texts)))
		switch literal[0] {
		case '[':
			return literal
		case '"':
			texts[key] = literal[1 : len(literal)-1]
		case '\\':
			texts[key] = literal[1:]
		default: // Padding.
			texts[key] = " "
		}
		return `\` + key
	})
	if strings.ContainsAny(literals.ReplaceAllString(masked, ""), `"'[]\`) || strings.Contains(masked, ",,,") {
		return f // Package nfp would drop a part.
	}
	parser := nfp.NumberFormatParser()
	var sections []section
	for _, parsed := range parser.Parse(masked) {
		s, ok := readSection(parsed.Items, texts)
		switch {
		case !ok:
			return f
		case parsed.Type == nfp.TokenSectionText:
			f.text = s
		default:
			sections = append(sections, s)
		}
	}
	if sections == nil && (f.text.tokens != nil || code == "") {
		sections = []section{{tokens: []nfp.Token{{TType: nfp.TokenTypeGeneral}}}}
	}
	f.sections = sections
	return f
}

func readSection(items []nfp.Token, texts map[string]string) (s section, ok bool) {
	literal := func(text string) { s.tokens = append(s.tokens, nfp.Token{TType: nfp.TokenTypeLiteral, TValue: text}) }
	for _, item := range items {
		switch value := item.TValue; item.TType {
		case nfp.TokenTypeColor:
		case nfp.TokenTypeUnknown:
			if !colour.MatchString(value) {
				return s, false
			}
		case nfp.TokenTypeCondition:
			if len(item.Parts) != 2 {
				return s, false
			}
			operand, err := strconv.ParseFloat(item.Parts[1].Token.TValue, 64)
			if s.operator, s.operand = item.Parts[0].Token.TValue, operand; err != nil {
				return s, false
			}
		case nfp.TokenTypeCurrencyLanguage:
			currency, language, _ := strings.Cut(strings.TrimPrefix(strings.Trim(value, "[]"), "$"), "-")
			if system := systemFormats[strings.ToLower(language)]; system != "" {
				return Parse(system).sections[0], true
			}
			literal(currency)
		case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
			for _, place := range value {
				if strings.ContainsRune("0#?", place) {
					s.tokens = append(s.tokens, nfp.Token{TType: digit, TValue: string(place)})
				} else {
					literal(string(place))
				}
			}
		case nfp.TokenTypeLiteral:
			if text, masked := texts[value]; masked {
				literal(text)
			} else if value == "/" && s.has(nfp.TokenTypeDateTimes) { // It stands for the locale's separator.
				literal("-")
			} else if value == "," {
				s.tokens = append(s.tokens, nfp.Token{TType: nfp.TokenTypeThousandsSeparator, TValue: value})
			} else if literal(value); strings.ContainsAny(value, "0#?%[]") {
				return s, false
			}
		case nfp.TokenTypeThousandsSeparator, nfp.TokenTypeDecimalPoint, nfp.TokenTypePercent:
			if s.tokens = append(s.tokens, item); len(value) > 1 {
				return s, false
			}
		case nfp.TokenTypeGeneral, nfp.TokenTypeTextPlaceHolder, nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			s.tokens = append(s.tokens, item)
		default: // Fractions, powers of ten and other scripts' numerals.
			return s, false
		}
	}
	return s, true
}

func (s section) has(kinds ...string) bool {
	return slices.ContainsFunc(s.tokens, func(t nfp.Token) bool { return slices.Contains(kinds, t.TType) })
}

// words returns the section's literal text, without white space.
func (s section) words() (text string) {
	for _, t := range s.tokens {
		if t.TType == nfp.TokenTypeLiteral {
			text += strings.TrimSpace(t.TValue)
		}
	}
	return text
}

// pick returns the index of the section for a number, or -1. Without conditions the sections
// are for positive numbers, negative numbers and zero.
func (f *Format) pick(number float64) int {
	last := len(f.sections) - 1
	for i, s := range f.sections {
		if s.operator == "" && i < last {
			s.operator = map[[2]int]string{{0, 1}: ">=", {0, 2}: ">", {1, 2}: "<"}[[2]int{i, last}]
		}
		if s.operator == "" || number < s.operand && strings.Contains(s.operator, "<") ||
			number == s.operand && strings.Contains(s.operator, "=") || number > s.operand && strings.Contains(s.operator, ">") {
			return i
		}
	}
	return -1
}

// saysMinus reports whether the section for a negative number tells it from a positive one by its own
// text, such as brackets or "tegoed". Colour alone does not, since a letter has none.
func (f *Format) saysMinus(number float64) bool {
	own, opposite := f.pick(number), f.pick(-number)
	return own != f.pick(0) && own != f.pick(math.MaxFloat64) && (opposite < 0 || f.sections[own].words() != f.sections[opposite].words())
}

var errFormat = errors.New("cannot follow")

// Number returns what a cell with a number shows. An error is in Dutch, and names what the cell holds.
// With from1904, dates count from that year.
func (f *Format) Number(number float64, from1904 bool) (string, error) {
	shown, err := "", errFormat
	switch i := f.pick(number); {
	case !(math.Abs(number) < 1e15):
		return "", errors.New("een getal van meer dan 15 cijfers, en die onthoudt Excel niet; maak er tekst van")
	case i < 0:
	case f.sections[i].has(nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes):
		shown, err = f.sections[i].date(number, from1904)
	default:
		shown, err = f.sections[i].number(math.Abs(number), number < 0 && !f.saysMinus(number))
	}
	switch shown = strings.Join(strings.Fields(shown), " "); {
	case errors.Is(err, errFormat):
		return "", fmt.Errorf("een getal in de notatie %.60s, die Meelezer niet kan volgen; kies een andere notatie", f.code)
	case err == nil && shown == "" && number != 0:
		return "", fmt.Errorf("het getal %s, maar de notatie van de cel verbergt het", general(number))
	}
	return shown, err
}

// Text returns what a cell with text shows.
func (f *Format) Text(text string) string {
	if !f.text.has(nfp.TokenTypeTextPlaceHolder) || strings.TrimSpace(text) == "" {
		return text
	}
	var out strings.Builder
	for _, t := range f.text.tokens {
		if t.TType == nfp.TokenTypeTextPlaceHolder {
			t.TValue = text
		}
		out.WriteString(t.TValue)
	}
	return out.String()
}

// Builtin returns the format that a workbook names by a number alone, as Dutch Excel has it.
func Builtin(id string) *Format {
	const euros, cents = `"€ "#,##0;"€ -"#,##0`, `"€ "#,##0.00;"€ -"#,##0.00`
	code, ok := map[string]string{
		"": "", "0": "", "1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "5": euros, "6": euros, "7": cents, "8": cents,
		"9": "0%", "10": "0.00%", "11": "0.00E+00", "12": "# ?/?", "13": "# ??/??",
		"14": "d-m-yyyy", "15": "d-mmm-yy", "16": "d-mmm", "17": "mmm-yy",
		"18": "hh:mm", "19": "hh:mm:ss", "20": "hh:mm", "21": "hh:mm:ss", "22": "d-m-yyyy hh:mm",
		"37": "#,##0", "38": "#,##0", "39": "#,##0.00", "40": "#,##0.00", "41": "#,##0", "42": euros, "43": "#,##0.00", "44": cents,
		"45": "mm:ss", "46": "[h]:mm:ss", "47": "mm:ss.0", "48": "##0.0E+0", "49": "@",
	}[id]
	if !ok {
		return &Format{code: "met nummer " + id}
	}
	return Parse(code)
}
