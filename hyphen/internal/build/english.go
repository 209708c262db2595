package main

import (
	"regexp"
	"strings"

	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
)

var (
	// spokenVowel matches one vowel with what is silent after it. Vowels in a row are taken
	// for one, since a break too few does no harm.
	spokenVowel = regexp.MustCompile(`(?:[aeiou]*[aeou]y|[aeiou]+|y)(?:gh|w)?`)
	// silentE matches an e that is not heard: line, lines, shared, league.
	silentE = regexp.MustCompile(`[aeiouy].*(?:[^aeiouy]e|[gq]ue|[^aeiouyscxzgh]es|[^cs]hes|[gq]ues|[^aeiouytd]ed)$|[aeo]ye[sd]?$`)
	// syllabic matches an l or r that makes a syllable of that e after all: sin-gle, cen-tre.
	syllabic = regexp.MustCompile(`[bcdfgkptz][lr]e[sd]?$`)
	// glide matches a vowel that ends in a w or y.
	glide = regexp.MustCompile(`[aeiou][wy]$`)
	// ending matches what follows a w or y that belongs to the vowel before it: pow-er, but re-ward.
	ending = regexp.MustCompile(`^(?:e[lnrt]|ing|a[bl])`)
)

// spokenVowels returns where the vowels of an English word start and end.
func spokenVowels(word string) [][]int {
	if silentE.MatchString(word) && !syllabic.MatchString(word) {
		word = strings.TrimSuffix(word[:strings.LastIndexByte(word, 'e')], "u")
	}
	if len(word) > 1 && word[0] == 'y' && letters.IsVowel(rune(word[1])) {
		word = "j" + word[1:]
	}
	return spokenVowel.FindAllStringIndex(strings.ReplaceAll(word, "qu", "qq"), -1)
}

// englishBreaks returns the breaks of an English word that is no compound.
func englishBreaks(word string) (breaks syllable.Set) {
	vowels, last := spokenVowels(word), syllabic.FindStringIndex(word)
	for i := 1; i < len(vowels); i++ {
		switch from, to := vowels[i-1][1], vowels[i][0]; {
		case last != nil && to == last[0]+2:
			breaks |= syllable.At(last[0]) // lit-tle
		case from == to && glide.MatchString(word[:from]) && !ending.MatchString(word[to:]):
			breaks |= syllable.At(from - 1)
		default:
			breaks |= syllable.Between(word, from, to)
		}
	}
	return breaks &^ syllable.Edges(word)
}
