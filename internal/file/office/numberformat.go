package office

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// builtinFormats are those that a workbook names by number, as Dutch Excel has them.
func builtinFormats() map[string]string {
	const euros, cents = `"€ "#,##0;"€ -"#,##0`, `"€ "#,##0.00;"€ -"#,##0.00`
	return map[string]string{
		"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "5": euros, "6": euros, "7": cents, "8": cents,
		"9": "0%", "10": "0.00%", "14": "d-m-yyyy", "15": "d-mmm-yy", "16": "d-mmm", "17": "mmm-yy",
		"18": "hh:mm", "19": "hh:mm:ss", "20": "hh:mm", "21": "hh:mm:ss", "22": "d-m-yyyy hh:mm",
		"37": "#,##0", "38": "#,##0", "39": "#,##0.00", "40": "#,##0.00", "41": "#,##0", "42": euros, "43": "#,##0.00", "44": cents,
	}
}

// A part of a number format is literal text, or a code such as "mmm" or "0".
type part struct{ literal, code string }

// sections reads a number format: one section for positive numbers, then one
// for negative ones.
func sections(format string) [][]part {
	all := [][]part{nil}
	for format = format[:min(len(format), 255)]; format != ""; {
		r, size := utf8.DecodeRuneInString(format)
		var p part
		switch rest := format[size:]; {
		case r == ';':
			all = append(all, nil)
		case r == '"':
			p.literal, _, _ = strings.Cut(rest, `"`)
			size += len(p.literal) + 1
		case r == '[': // A colour, a condition, or a currency and language: [$€-413].
			inner, _, _ := strings.Cut(rest, "]")
			if size += len(inner) + 1; strings.HasPrefix(inner, "$") {
				p.literal, _, _ = strings.Cut(inner[1:], "-")
			} else if strings.Trim(strings.ToLower(inner), "hms") == "" {
				p.code = strings.ToLower(inner)
			}
		case r == '\\' || r == '_' || r == '*': // An escape, or padding.
			_, next := utf8.DecodeRuneInString(rest)
			if size += next; r == '\\' {
				p.literal = rest[:next]
			}
		case strings.HasPrefix(strings.ToLower(format), "general"):
			size = len("general")
		case r == 'E' && strings.HasPrefix(rest, "+"): // A letter has no use for powers of ten.
			return [][]part{nil}
		case strings.HasPrefix(format, "AM/PM"): // Dutch has a 24-hour clock.
			size = len("AM/PM")
		case strings.ContainsRune("dmyhsDMYHS", r):
			size = len(format) - len(strings.TrimLeft(format, string(r)))
			p.code = strings.ToLower(format[:size])
		case strings.ContainsRune("0#?.,%", r):
			p.code = string(r)
		default:
			p.literal = string(r)
		}
		all[len(all)-1], format = append(all[len(all)-1], p), format[min(size, len(format)):]
	}
	return all
}

func codes(parts []part) string {
	var all strings.Builder
	for _, p := range parts {
		all.WriteString(p.code)
	}
	return all.String()
}

// showNumber writes a cell's number in its format, the Dutch way.
func showNumber(number float64, format string, date1904 bool) string {
	all, sign := sections(format), ""
	parts := all[0]
	switch pattern := codes(parts); {
	case math.IsNaN(number) || math.IsInf(number, 0):
		return "#GETAL!"
	case strings.ContainsAny(pattern, "dmyhs"):
		return showSerialDate(number, format, date1904)
	case !strings.ContainsAny(pattern, "0#") || strings.Contains(format, "?/"):
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64) // Excel keeps 15 digits.
		return strings.Replace(strconv.FormatFloat(number, 'f', -1, 64), ".", ",", 1)
	case number < 0 && len(all) > 1 && strings.ContainsAny(codes(all[1]), "0#") && strings.ContainsAny(format, "-("):
		parts = all[1]
	case number < 0:
		sign = "-"
	}
	return sign + showDigits(math.Abs(number), parts)
}

// showDigits fills the digit places from the right, so that "000-000" works too.
func showDigits(number float64, parts []part) string {
	pattern := codes(parts)
	wholePattern, fractionPattern, _ := strings.Cut(pattern, ".")
	if strings.Contains(pattern, "%") {
		number *= 100
	}
	needed := strings.Count(fractionPattern, "0")
	decimals := min(needed+strings.Count(fractionPattern, "#"), 15)
	number *= 1 + 1e-15 // Halves round up, also those that binary stores just under.
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(number, 'f', decimals, 64), ".")
	for len(fraction) > needed && strings.HasSuffix(fraction, "0") {
		fraction = fraction[:len(fraction)-1]
	}
	whole = strings.Repeat("0", max(0, strings.Count(wholePattern, "0")-len(whole))) + whole
	for i := len(whole) - 3; i > 0 && strings.Contains(wholePattern, ","); i -= 3 {
		whole = whole[:i] + "." + whole[i:]
	}
	places := strings.Count(wholePattern, "0") + strings.Count(wholePattern, "#")
	var out strings.Builder
	for _, p := range parts {
		switch {
		case (p.code == "0" || p.code == "#") && places > 0:
			places--
			cut := max(0, len(whole)-places)
			out.WriteString(whole[:cut])
			whole = whole[cut:]
		case p.code == "." && fraction != "":
			out.WriteString(whole + "," + fraction)
			whole, fraction = "", ""
		case p.code == "%":
			out.WriteString("%")
		default:
			out.WriteString(p.literal)
		}
	}
	return strings.Join(strings.Fields(out.String()+whole), " ")
}

func showSerialDate(days float64, format string, date1904 bool) string {
	if days < 0 || days > 3e6 {
		return "#####"
	}
	day := 30 + int(days)
	if date1904 {
		day += 1462
	}
	return showDate(time.Date(1899, 12, day, 0, 0, int(math.Round(math.Mod(days, 1)*86400)), 0, time.UTC), format)
}

func showISODate(value, format string) string {
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
		if t, err := time.Parse(layout, value); err == nil && strings.ContainsAny(format, "dyhDYH") {
			return showDate(t, format)
		} else if err == nil {
			return showDate(t, "d-m-yyyy")
		}
	}
	return value
}

func showDate(t time.Time, format string) string {
	// These stand for the system's long and short date, whatever follows.
	if strings.HasPrefix(format, "[$-F800]") || strings.HasPrefix(format, "[$-x-sysdate]") {
		format = "dddd d mmmm yyyy"
	}
	month := strings.Fields("januari februari maart april mei juni juli augustus september oktober november december")[t.Month()-1]
	weekday := strings.Fields("zondag maandag dinsdag woensdag donderdag vrijdag zaterdag")[t.Weekday()]
	parts := sections(format)[0]
	var out strings.Builder
	previous := ""
	for i, p := range parts {
		numbers := map[byte]int{'d': t.Day(), 'm': int(t.Month()), 'y': t.Year() % 100, 'h': t.Hour(), 's': t.Second()}
		if strings.HasPrefix(previous, "h") || strings.HasPrefix(codes(parts[i+1:]), "s") {
			numbers['m'] = t.Minute()
		}
		switch {
		case !strings.ContainsAny(p.code, "dmyhs"):
			out.WriteString(p.literal + p.code)
			continue
		case len(p.code) <= 2:
			fmt.Fprintf(&out, "%0*d", len(p.code), numbers[p.code[0]])
		default:
			names := map[string]string{"ddd": weekday[:2], "mmm": strings.Replace(month[:3], "maa", "mrt", 1),
				"d": weekday, "m": month, "y": strconv.Itoa(t.Year())}
			out.WriteString(cmp.Or(names[p.code], names[p.code[:1]]))
		}
		previous = p.code
	}
	return strings.TrimSpace(out.String())
}
