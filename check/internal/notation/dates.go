package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/meelezer/meelezer/check/internal/parsed"
)

var (
	months      = strings.Fields(`januari februari maart april mei juni juli augustus september oktober november december`)
	shortMonths = strings.Fields(`jan feb mrt apr mei jun jul aug sep okt nov dec`)
	weekdays    = strings.Fields(`zondag maandag dinsdag woensdag donderdag vrijdag zaterdag`)

	dayInFigures  = regexp.MustCompile(`^(\d\d?)(?:e|de|ste)?$`)
	dateInFigures = regexp.MustCompile(`^(\d\d?)[-/.](\d\d?)[-/.]((?:19|20)\d\d)$`)
	isoDate       = regexp.MustCompile(`^((?:19|20)\d\d)-(\d\d)-(\d\d)$`)
)

// A date is as the writer gave it, so it need not exist. Its year is 0 if there is none.
type date struct {
	first, last      int
	day, month, year int
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // What is no number counts as 0.
	return n
}

func dateAt(s *parsed.Sentence, i int) (date, bool) {
	if !s.IsNumber(i) {
		return date{}, false
	}
	if m := dateInFigures.FindStringSubmatch(s.Form(i)); m != nil {
		d := date{i, i, number(m[1]), number(m[2]), number(m[3])}
		american := d.day <= 12 && d.month > 12 && !s.Is(i-1, "op")
		return d, !american && d.day > 0 && d.day < 40 && d.month > 0 && d.month < 20
	}
	if m := isoDate.FindStringSubmatch(s.Form(i)); m != nil {
		d := date{i, i, number(m[3]), number(m[2]), number(m[1])}
		return d, d.day > 0 && d.day <= 31 && d.month > 0 && d.month <= 12
	}
	m, month := dayInFigures.FindStringSubmatch(s.Form(i)), strings.Replace(strings.TrimSuffix(s.Lower(i+1), "."), "sept", "sep", 1)
	if m == nil {
		return date{}, false
	}
	d := date{first: i, last: i + 1, day: number(m[1]), month: 1 + max(slices.Index(months, s.Lower(i+1)), slices.Index(shortMonths, month))}
	if s.IsNumber(i+2) && len(s.Form(i+2)) == 4 {
		d.year, d.last = number(s.Form(i+2)), i+2
	}
	announced := s.Is(i-1, "op", "per", "vanaf", "tot", "voor", "sinds", "van", "is") || slices.Contains(weekdays, s.Lower(i-1))
	return d, d.month > 0 && d.day > 0 && (d.day <= 31 || announced) && (d.year > 0 || !s.IsCapitalised(i+1) || announced)
}

// days returns the length of the date's month. A date without a year may be in a leap year.
func (d date) days() int {
	const leapYear = 2000
	year := d.year
	if year == 0 {
		year = leapYear
	}
	return time.Date(year, time.Month(d.month+1), 0, 0, 0, 0, 0, time.UTC).Day()
}

func isBadTime(text string) bool {
	hours, minutes, ok := strings.Cut(text, ":")
	return ok && len(hours) <= 2 && len(minutes) == 2 && (number(hours) > 24 || number(minutes) > 59)
}

// MissingDates returns the dates and times that do not exist. Only the writer knows which was meant.
func MissingDates(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		d, ok := dateAt(s, i)
		switch {
		case s.Is(i+1, "uur") && s.IsNumber(i) && s.Is(i-1, "om") && isBadTime(s.Form(i)):
			hits = append(hits, s.Replace(i, i, 0.8, "Deze tijd bestaat niet: een dag heeft 24 uur, en een uur 60 minuten."))
		case !ok:
		case d.month > 12:
			hits = append(hits, s.Replace(d.first, d.last, 0.8, "Deze datum bestaat niet: een jaar heeft 12 maanden."))
		case d.day > d.days():
			length := fmt.Sprintf("%s heeft %d dagen", months[d.month-1], d.days())
			if d.month == 2 && d.year == 0 {
				length = "februari heeft hoogstens 29 dagen"
			} else if d.month == 2 {
				length += fmt.Sprintf(" in %d", d.year)
			}
			hits = append(hits, s.Replace(d.first, d.last, 0.92, "Deze datum bestaat niet: "+length+"."))
		}
	}
	return hits
}

// Weekdays returns the days of the week that do not fit the date after them. A date without
// a year is left alone, since a finding must not depend on the day on which a text is checked.
func Weekdays(s *parsed.Sentence) []parsed.Hit {
	const gregorian = 1701 // by then all Dutch provinces had today's calendar
	var hits []parsed.Hit
	for i := range s.Tokens {
		d, ok := dateAt(s, i)
		if !ok || d.year < gregorian || d.month > 12 || d.day > d.days() {
			continue
		}
		at := i - 1
		if s.Is(at, ",", "de") {
			at--
		}
		written := slices.IndexFunc(weekdays, func(day string) bool { return strings.HasPrefix(s.Lower(at), day) })
		right := int(time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC).Weekday())
		if written < 0 || written == right {
			continue
		}
		partOfDay := s.Lower(at)[len(weekdays[written]):]
		if !slices.Contains([]string{"", "ochtend", "morgen", "middag", "avond"}, partOfDay) {
			continue
		}
		day := weekdays[right] + partOfDay
		if at == s.Start {
			day = s.Cased(at, at, day)
		}
		message := fmt.Sprintf("%d %s %d is een %s. Klopt de dag niet, of de datum?", d.day, months[d.month-1], d.year, weekdays[right])
		hits = append(hits, s.Replace(at, at, 0.89, message, day))
	}
	return hits
}
