package numberformat

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/xuri/nfp"
)

// systemFormats holds the languages that stand for the system's long date or time, whatever follows.
var systemFormats = map[string]string{
	"f800": "dddd d mmmm yyyy", "x-sysdate": "dddd d mmmm yyyy", "f400": "hh:mm:ss", "x-systime": "hh:mm:ss",
}

const (
	firstDay = 61      // 1 March 1900. Before it spreadsheets disagree, and a 0 there means that the date is unknown.
	lastDay  = 2958465 // 31 December 9999
	day1904  = 1462
)

// codes returns each token's code in small letters, or "" for a literal. A minute is n, to tell it from a month.
func (s section) codes() []string {
	codes, previous := make([]string, len(s.tokens)), -1
	for i, t := range s.tokens {
		if t.TType != nfp.TokenTypeDateTimes && t.TType != nfp.TokenTypeElapsedDateTimes || t.TValue == "" {
			continue
		}
		codes[i] = strings.ToLower(t.TValue)
		minute := -1
		switch {
		case t.TType == nfp.TokenTypeElapsedDateTimes, previous >= 0 && codes[previous][0] == 'h':
			minute = i
		case previous >= 0 && codes[i][0] == 's':
			minute = previous
		}
		if minute >= 0 && (codes[minute] == "m" || codes[minute] == "mm") {
			codes[minute] = strings.Repeat("n", len(codes[minute]))
		}
		previous = i
	}
	return codes
}

// date shows a number of days as a date, a time or a duration.
func (s section) date(days float64, from1904 bool) (string, error) {
	codes, elapsed := s.codes(), s.has(nfp.TokenTypeElapsedDateTimes)
	calendar := slices.ContainsFunc(codes, func(code string) bool { return code != "" && strings.Contains("dmy", code[:1]) })
	switch {
	case calendar && elapsed:
		return "", errFormat
	case math.Abs(days) > lastDay, days < 0 && !elapsed, calendar && (days < 1 || days < firstDay && !from1904):
		return "", fmt.Errorf("het getal %s, en dat is geen datum of tijd", general(days))
	}
	var out strings.Builder
	if days < 0 {
		out.WriteString("-")
	}
	// Only the seconds are rounded, and only if they show: 23:59:59,9 is still the same day.
	perSecond := 1000.0
	if slices.Contains(codes, "s") || slices.Contains(codes, "ss") {
		perSecond = math.Pow10(min(3, len(slices.DeleteFunc(slices.Clone(s.tokens), func(t nfp.Token) bool { return t.TType != digit }))))
	}
	millis := int64(math.Round(math.Abs(days)*86400*perSecond)) * int64(1000/perSecond)
	t := time.UnixMilli(time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC).UnixMilli() + millis).UTC()
	if from1904 {
		t = t.AddDate(0, 0, day1904)
	}
	decimals := fmt.Sprintf("%03d", millis%1000)
	for i, token := range s.tokens {
		text, ok := token.TValue, true
		switch {
		case token.TType == nfp.TokenTypeElapsedDateTimes && codes[i] != "":
			unit := map[byte]int64{'h': 3_600_000, 'n': 60_000, 's': 1000}[codes[i][0]]
			text, ok = fmt.Sprintf("%0*d", len(codes[i]), millis/max(1, unit)), unit > 0
		case codes[i] != "":
			text, ok = datePart(t, codes[i])
		case token.TType == nfp.TokenTypeDecimalPoint && i+1 < len(s.tokens) && s.tokens[i+1].TType == digit:
			text = ","
		case token.TType == digit && decimals != "" && s.has(nfp.TokenTypeDecimalPoint):
			text, decimals = decimals[:1], decimals[1:]
		case token.TType == digit, token.TType == nfp.TokenTypeGeneral, token.TType == nfp.TokenTypePercent:
			ok = false
		}
		if !ok {
			return "", errFormat
		}
		out.WriteString(text)
	}
	return out.String(), nil
}

func datePart(t time.Time, code string) (text string, ok bool) {
	month := strings.Fields("januari februari maart april mei juni juli augustus september oktober november december")[t.Month()-1]
	weekday := strings.Fields("zondag maandag dinsdag woensdag donderdag vrijdag zaterdag")[t.Weekday()]
	if n, ok := map[byte]int{'d': t.Day(), 'm': int(t.Month()), 'h': t.Hour(), 'n': t.Minute(), 's': t.Second()}[code[0]]; ok && len(code) <= 2 {
		return fmt.Sprintf("%0*d", len(code), n), true
	}
	text, ok = map[string]string{
		"ddd": weekday[:2], "dddd": weekday, "mmm": strings.Replace(month[:3], "maa", "mrt", 1), "mmmm": month, "mmmmm": month[:1],
		"y": t.Format("06"), "yy": t.Format("06"), "yyy": t.Format("2006"), "yyyy": t.Format("2006"),
		"am/pm": "", "a/p": "", // Dutch has a 24-hour clock.
	}[code]
	return text, ok
}

// Time returns what a cell shows that holds a moment and no number of days.
func (f *Format) Time(t time.Time) (string, error) {
	if len(f.sections) == 0 || !f.sections[0].has(nfp.TokenTypeDateTimes) {
		f = Builtin("14")
	}
	_, offset := t.Zone()
	return f.Number(float64(t.Unix()+int64(offset)-time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC).Unix())/86400, false)
}
