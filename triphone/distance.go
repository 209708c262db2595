package triphone

// Differences between sounds, in tenths of a phoneme.
const (
	whole    = 10 // another phoneme, or one more or less
	faint    = 6  // a schwa, h or w more or less, one vowel for another, or two phonemes swapped
	kindred  = 3  // the same but for length or voice; a j more or less
	unlikely = 1  // the same, if read as in a loan word
)

// Distance returns about how many phonemes two sounds differ by: 0 for words
// that sound the same, a fraction for a difference in length or voice.
func (s Sound) Distance(t Sound) float64 {
	var rows [3][2*maxLetters + 4]int16 // a letter gives at most two phonemes
	older, old, row := &rows[0], &rows[1], &rows[2]
	var gaps [len(rows[0])]int16
	for j := range t.slots {
		gaps[j] = t.gap(j)
		row[j+1] = row[j] + gaps[j]
	}
	for i, a := range s.slots {
		older, old, row = old, row, older
		gap := s.gap(i)
		row[0] = old[0] + gap
		for j, b := range t.slots {
			row[j+1] = min(old[j]+a.against(b), old[j+1]+gap, row[j]+gaps[j])
			if i > 0 && j > 0 && a[0] == t.slots[j-1][0] && b[0] == s.slots[i-1][0] {
				row[j+1] = min(row[j+1], older[j-1]+faint)
			}
		}
	}
	return float64(row[len(t.slots)]) / whole
}

// gap is the cost of leaving a phoneme out. The t of politie is hardly heard.
func (s Sound) gap(i int) int16 {
	switch p := s.slots[i]; {
	case p[0] == silence:
		return 0
	case p[1] == silence, p[0] == 'j', p[0] == 't' && i+1 < len(s.slots) && s.slots[i+1] == slot{'s', silence}:
		return kindred
	case p[0] == '@' || p[0] == 'Y' || p[0] == 'h' || p[0] == 'w':
		return faint
	}
	return whole
}

// against is the cost of hearing one phoneme for the other.
func (s slot) against(t slot) int16 {
	a, b := family[s[0]], family[t[0]]
	switch {
	case s[0] == t[0]:
		return 0
	case s[0] == t[1] || s[1] == t[0]:
		return unlikely
	case a == b || a == family[t[1]] || family[s[1]] == b:
		return kindred
	case s.mayBeSchwa() && t.mayBeSchwa():
		return kindred
	case a <= lastVowel && b <= lastVowel:
		return faint
	}
	return whole
}

// mayBeSchwa reports whether a writer who hears a schwa may spell this phoneme: moeluk, aardug.
func (s slot) mayBeSchwa() bool { return s[0] == '@' || s[1] == '@' || s[0] == 'Y' || s[0] == 'y' }
