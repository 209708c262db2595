package numberformat

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/nfp"
)

// digit is the kind of token for one digit's place: 0, # or ?.
const digit = "Digit"

// exact returns the 15 digits of a number that Excel keeps.
func exact(number float64) string { return strconv.FormatFloat(number, 'g', 15, 64) }

func general(number float64) string {
	number, _ = strconv.ParseFloat(exact(number), 64)
	return strings.Replace(strconv.FormatFloat(number, 'f', -1, 64), ".", ",", 1)
}

// A layout is what a section's tokens say about the digits.
type layout struct {
	whole, fraction []int // the tokens that are places, before and after the decimal point
	point           int   // the token that is the decimal point, or -1
	grouped         bool
	scale           *big.Rat
}

// layoutOf reads the places. It empties the commas that group or scale, in tokens.
func layoutOf(tokens []nfp.Token) (layout, error) {
	l := layout{point: -1, scale: big.NewRat(1, 1)}
	afterDigit := false
	for i, t := range tokens {
		switch comma := t.TType == nfp.TokenTypeThousandsSeparator; {
		case t.TType == digit && l.point < 0:
			l.whole = append(l.whole, i)
		case t.TType == digit:
			l.fraction = append(l.fraction, i)
		case t.TType == nfp.TokenTypeDecimalPoint && l.point < 0:
			l.point = i
		case t.TType == nfp.TokenTypePercent:
			l.scale.Mul(l.scale, big.NewRat(100, 1))
		case comma && afterDigit && l.point < 0 && i+1 < len(tokens) && tokens[i+1].TType == digit:
			l.grouped, tokens[i].TValue = true, ""
		case comma && afterDigit && !(section{tokens: tokens[i:]}).has(digit):
			l.scale.Mul(l.scale, big.NewRat(1, 1000))
			tokens[i].TValue = ""
			continue
		case t.TType != nfp.TokenTypeLiteral && t.TType != nfp.TokenTypeGeneral, t.TValue == "/" && afterDigit:
			return l, errFormat
		}
		afterDigit = t.TType == digit
	}
	return l, nil
}

// number shows a number that is not negative, with a minus before it if asked.
func (s section) number(number float64, minus bool) (string, error) {
	tokens := slices.Clone(s.tokens)
	l, err := layoutOf(tokens)
	if err != nil {
		return "", err
	}
	value, _ := new(big.Rat).SetString(exact(number))
	digits := value.Mul(value, l.scale).FloatString(len(l.fraction)) // Halves round up.
	if i := slices.IndexFunc(tokens, func(t nfp.Token) bool { return t.TType == nfp.TokenTypeGeneral }); i >= 0 {
		if s.has(digit, nfp.TokenTypePercent, nfp.TokenTypeDecimalPoint) {
			return "", errFormat
		}
		digits = general(number)
		tokens[i].TValue = digits
	} else {
		l.fill(tokens, digits)
	}
	var out strings.Builder
	if minus && s.has(digit, nfp.TokenTypeGeneral) && strings.Trim(digits, "0.") != "" {
		out.WriteString("-")
	}
	for _, t := range tokens {
		out.WriteString(t.TValue)
	}
	return out.String(), nil
}

// fill puts digits in their places: the whole part from the right, so that 000-000 works too.
func (l layout) fill(tokens []nfp.Token, digits string) {
	whole, fraction, _ := strings.Cut(digits, ".")
	whole, fraction = strings.TrimLeft(whole, "0"), strings.TrimRight(fraction, "0")
	point := ""
	for n, i := range l.fraction {
		if n < len(fraction) {
			tokens[i].TValue = fraction[n : n+1]
		}
		if tokens[i].TValue = strings.Trim(tokens[i].TValue, "#?"); tokens[i].TValue != "" {
			point = ","
		}
	}
	if l.point >= 0 {
		if l.fraction == nil {
			point = ","
		}
		if l.whole == nil {
			point = whole + point
		}
		tokens[l.point].TValue = point
	}
	written := 0
	for n, i := range slices.Backward(l.whole) {
		cut := max(0, len(whole)-1)
		if n == 0 {
			cut = 0
		}
		own := whole[cut:]
		if whole = whole[:cut]; own == "" {
			own = strings.Trim(tokens[i].TValue, "#?")
		}
		tokens[i].TValue = ""
		for _, d := range slices.Backward([]byte(own)) {
			if l.grouped && written > 0 && written%3 == 0 {
				tokens[i].TValue = "." + tokens[i].TValue
			}
			tokens[i].TValue = string(d) + tokens[i].TValue
			written++
		}
	}
}
