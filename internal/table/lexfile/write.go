package lexfile

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"slices"
)

// A Record is all that the lexicon holds on one form.
type Record struct {
	Text            string
	Flags           uint32
	Readings        []Reading
	Frequency, Rank uint32
	Uses            [3]uint32
	Seams           []byte
	Members         []string // the other forms of this lemma, preferred ones first
}

// A Reading is a tag and a lemma, which must have a record of its own.
type Reading struct {
	Lemma string
	Tag   uint16
	Count uint32
}

// Encode sorts the records and compiles them.
func Encode(records []*Record) ([]byte, error) {
	if len(records) >= 1<<idBits-1 {
		return nil, fmt.Errorf("%d records are more than the format holds", len(records))
	}
	slices.SortFunc(records, func(a, b *Record) int { return cmp.Compare(a.Text, b.Text) })
	ids := make(map[string]int, len(records))
	for id, r := range records {
		ids[r.Text] = id
	}
	shapeOf, dataOf, uses := make([]string, len(records)), make([][]byte, len(records)), map[string]int{}
	for id, r := range records {
		shape, data, err := r.encode(ids)
		if err != nil {
			return nil, err
		}
		shapeOf[id], dataOf[id] = string(shape), data
		uses[string(shape)]++
	}

	var bases, deltas, body, starts, shapes []byte
	numbers := map[string]uint64{}
	byUse := func(a, b string) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) }
	for i, shape := range slices.SortedFunc(maps.Keys(uses), byUse) {
		numbers[shape] = uint64(i)
		starts = binary.LittleEndian.AppendUint32(starts, uint32(len(shapes)))
		shapes = append(shapes, shape...)
	}
	base, checksum := 0, crc32.NewIEEE()
	for id, r := range records {
		if id%blockSize == 0 {
			base = len(body)
			bases = binary.LittleEndian.AppendUint32(bases, uint32(base))
		}
		if len(r.Text) > math.MaxUint8 || len(body)-base > math.MaxUint16 {
			return nil, fmt.Errorf("record %q is too long", r.Text)
		}
		deltas = binary.LittleEndian.AppendUint16(deltas, uint16(len(body)-base))
		start := len(body)
		body = append(append(body, byte(len(r.Text))), r.Text...)
		_, _ = checksum.Write(body[start:])
		body = append(binary.AppendUvarint(body, numbers[shapeOf[id]]), dataOf[id]...)
	}

	sections := [][]byte{hashTable(records), bases, deltas, body, starts, shapes}
	out := binary.LittleEndian.AppendUint32([]byte(magic), checksum.Sum32())
	out = binary.LittleEndian.AppendUint32(out, uint32(len(records)))
	for _, s := range sections {
		out = binary.LittleEndian.AppendUint32(out, uint32(len(s)))
	}
	return append(out, slices.Concat(sections...)...), nil
}

func hashTable(records []*Record) []byte {
	n := len(records)*3/2 + 1
	table := make([]byte, 3*n)
	// Common words go in first, so that they are found at the first try.
	order := make([]int, len(records))
	for id := range order {
		order[id] = id
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(records[b].Frequency, records[a].Frequency) })
	for _, id := range order {
		slot, mark := hash(records[id].Text, n)
		for table[3*slot]|table[3*slot+1]|table[3*slot+2] != 0 {
			slot = (slot + 1) % n
		}
		v := mark<<idBits | uint32(id+1)
		copy(table[3*slot:], []byte{byte(v), byte(v >> 8), byte(v >> 16)})
	}
	return table
}

func (r *Record) encode(ids map[string]int) (shape, data []byte, err error) {
	put := func(numbers ...uint32) {
		for _, n := range numbers {
			data = binary.AppendUvarint(data, uint64(n))
		}
	}
	refer := func(text string) {
		id, ok := ids[text]
		if !ok {
			err = fmt.Errorf("%q refers to %q, which has no record", r.Text, text)
		}
		data = binary.AppendVarint(data, int64(id-ids[r.Text]))
	}
	var tags []byte
	lemma := r.Text
	for _, reading := range r.Readings {
		code := uint64(reading.Tag) << readingBits
		if reading.Lemma != lemma {
			lemma, code = reading.Lemma, code|newLemma
			refer(lemma)
		}
		if reading.Count > 0 {
			code |= hasCount
			put(reading.Count)
		}
		tags = binary.AppendUvarint(tags, code)
	}
	var fields byte
	if r.Frequency > 0 {
		fields |= hasFrequency
		put(r.Frequency)
	}
	if r.Rank > 0 {
		fields |= hasRank
		put(r.Rank)
	}
	if r.Uses != [3]uint32{} {
		fields |= hasUses
		put(r.Uses[:]...)
	}
	if len(r.Seams) > 0 {
		fields |= hasSeams
		put(uint32(len(r.Seams)))
		data = append(data, r.Seams...)
	}
	if len(r.Members) > 0 {
		fields |= hasMembers
		put(uint32(len(r.Members)))
		for _, m := range r.Members {
			refer(m)
		}
	}
	shape = append(binary.AppendUvarint(nil, uint64(r.Flags)), fields)
	return append(binary.AppendUvarint(shape, uint64(len(r.Readings))), tags...), data, err
}
