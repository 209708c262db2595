package numberformat

import (
	"os"
	"strconv"
	"strings"
	"testing"
	"time"
)

// refused stands for an error, in the tables.
const refused = "!"

func show(code string, number float64) string {
	shown, err := Parse(code).Number(number, false)
	if err != nil {
		return refused
	}
	return shown
}

// departure returns what a letter gets where it must differ from Calc, on purpose.
func departure(code string, number float64, calc string) string {
	date := strings.Contains(code, "yy") || strings.Contains(code, "mmm") || strings.Contains(code, "YY")
	switch {
	case strings.Contains(code, "E+"), strings.Contains(code, "?/"): // Powers of ten and fractions.
		return refused
	case calc == "" && number != 0: // A number that is hidden.
		return refused
	case date && !strings.Contains(code, "F400") && number < firstDay && calc != "" && calc != "onbekend":
		return refused
	case number == -0.25 && !strings.HasPrefix(calc, "-"): // A time before midnight.
		return refused
	case number == -5 && strings.HasPrefix(calc, "5") && !strings.ContainsAny(calc, "ct"): // Calc drops the minus, and no word stands for it.
		return "-" + calc
	case strings.HasPrefix(code, "??"): // Padding.
		return strings.ReplaceAll(calc, " ", "")
	case strings.Contains(code, "$-409]m"):
		return strings.NewReplacer("March", "maart", "December", "december").Replace(calc)
	case strings.HasPrefix(code, "h:mm AM"):
		return show("h:mm", number)
	}
	return calc
}

func TestShowsWhatCalcShows(t *testing.T) {
	data, err := os.ReadFile("testdata/calc.tsv")
	if err != nil {
		t.Fatal(err)
	}
	var numbers []string
	same, refusals, others := 0, 0, 0
	for line := range strings.Lines(string(data)) {
		code, rest, ok := strings.Cut(strings.TrimSuffix(line, "\n"), "\t")
		if code == "" {
			numbers = strings.Split(rest, "\t")
		}
		for i := 0; ok && code != "" && i < len(numbers); i++ {
			number, _ := strconv.ParseFloat(numbers[i], 64)
			calc := strings.Split(rest, "\t")[i]
			switch got, want := show(code, number), departure(code, number, calc); {
			case got != want:
				t.Errorf("%v in %s: got %q, want %q", number, code, got, want)
			case got == calc:
				same++
			case got == refused:
				refusals++
			default:
				others++
			}
		}
	}
	if t.Logf("%d as in Calc, %d refused, %d other", same, refusals, others); same < 700 {
		t.Error("too few cells were compared")
	}
}

func TestNumber(t *testing.T) {
	for _, c := range []struct {
		number     float64
		code, want string
	}{
		{0.30000000000000004, "General", "0,3"},
		{20260012345, "", "20260012345"},
		{1.005, "0.00", "1,01"},
		{-1234567.5, "#,##0", "-1.234.568"},
		{1234567890123456, "0", refused},
		{12, `"€ "0.--`, "€ 12,--"},
		{46082.8125, "dd-mm h:mm AM/PM", "01-03 19:30"},
		{46082, `yyyy/mm/dd`, "2026-03-01"},
		{46082, `ddd/mmm\/yy`, "zo-mrt/26"},
		{46387.999999, "d-m-yyyy", "31-12-2026"},
		{46082, "[$-x-sysdate]dddd", "zondag 1 maart 2026"},
		{5, "[DBNum1]0", refused},
		{5, `0"open`, refused},
		{5, "[>10]0", refused},
		{5, "0.0.0", refused},
		{0.5, "0/0", refused},
		{5e9, "0,,,", refused},
		{46082, "d mmmm e", refused},
	} {
		if got := show(c.code, c.number); got != c.want {
			t.Errorf("%v: got %q", c, got)
		}
	}
	if got, err := Builtin("14").Number(44620, true); got != "1-3-2026" {
		t.Errorf("counted from 1904: got %q, %v", got, err)
	}
	if got, err := Builtin("31").Number(46082, false); err == nil {
		t.Errorf("another country's built-in format gave %q", got)
	}
}

func TestTextAndTime(t *testing.T) {
	for code, want := range map[string]string{"0.00": "12", "@": "12", `0;0;0;"nr. "@`: "nr. 12", `@" kg"`: "12 kg"} {
		if got := Parse(code).Text("12"); got != want {
			t.Errorf("%s: got %q", code, got)
		}
	}
	for code, want := range map[string]string{"General": "1-3-2026", "d mmm h:mm": "1 mrt 19:30"} {
		if got, err := Parse(code).Time(time.Date(2026, 3, 1, 19, 30, 0, 0, time.FixedZone("", 3600))); got != want {
			t.Errorf("%s: got %q, %v", code, got, err)
		}
	}
}

func FuzzNumber(f *testing.F) {
	f.Add(`"€"#;[Red]-#`, -46082.5)
	f.Add("[$-F800]dddd", 46082.5)
	f.Add("[=0", 0.5)
	f.Add("[>=1]0.0,,;[h]:mm:ss.00;@", 0.5)
	f.Fuzz(func(t *testing.T, code string, number float64) {
		if shown, err := Parse(code).Number(number, false); err == nil && shown == "" && number != 0 {
			t.Errorf("%v in %q shows nothing", number, code)
		}
	})
}
