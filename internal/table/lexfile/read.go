// Package lexfile is the format of the compiled lexicon, which is read in place.
//
// After the magic line come a checksum, the number of records and the lengths of
// six sections, all little-endian uint32, and then the sections:
//
//	slots    an open hash table; 3 bytes each: record id + 1, and 4 bits of the hash
//	bases    uint32 offset of every 16th record
//	deltas   uint16 offset of each record from its base
//	records  sorted by text: length, text, shape number, then the varints the shape announces
//	starts   uint32 offset of each shape
//	shapes   what many records share: flags, optional fields present, and tags
//
// A lemma is itself a record; records refer to each other by the difference of
// their ids, which is small because related forms sort together.
package lexfile

import (
	"errors"
	"strings"
)

const (
	magic     = "meelezer lexicon 1\n"
	blockSize = 16
	idBits    = 20
)

// The optional fields of a record, in the order in which they follow its readings.
const (
	hasFrequency = 1 << iota
	hasRank
	hasUses
	hasSeams
	hasMembers
)

// The low bits of a reading in a shape; the tag is above them.
const (
	hasCount    = 1 << iota
	newLemma    // a lemma difference follows; else the lemma is that of the reading before, at first the record
	readingBits = iota
)

// A File is a compiled lexicon.
type File struct {
	Checksum uint32 // of the records' texts, which decide their ids
	Len      int

	slots, bases, deltas, records, starts, shapes string
}

// Open checks the header of data and returns a File that reads from it.
func Open(data string) (*File, error) {
	const headerSize = 8 * 4
	data, ok := strings.CutPrefix(data, magic)
	if !ok || len(data) < headerSize {
		return nil, errors.New("not a compiled lexicon of this version")
	}
	f := &File{Checksum: uint32At(data, 0), Len: int(uint32At(data, 1))}
	rest := data[headerSize:]
	for i, section := range []*string{&f.slots, &f.bases, &f.deltas, &f.records, &f.starts, &f.shapes} {
		size := int(uint32At(data, 2+i))
		if size > len(rest) {
			return nil, errors.New("compiled lexicon is cut short")
		}
		*section, rest = rest[:size], rest[size:]
	}
	return f, nil
}

func uint32At(s string, i int) uint32 {
	s = s[4*i : 4*i+4]
	return uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24
}

// hash returns the first slot to try for text, and the 4 bits kept in its slot.
func hash(text string, slots int) (slot int, mark uint32) {
	h := uint64(14695981039346656037) // FNV-1a
	for i := range len(text) {
		h = (h ^ uint64(text[i])) * 1099511628211
	}
	h = (h ^ h>>29) * 0x9E3779B97F4A7C15
	return int(h >> 32 * uint64(slots) >> 32), uint32(h>>28) & 15
}

// Find returns the id of the record for text.
func (f *File) Find(text string) (id int, ok bool) {
	n := len(f.slots) / 3
	slot, mark := hash(text, n)
	for {
		s := f.slots[3*slot : 3*slot+3]
		v := uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16
		if v == 0 {
			return 0, false
		}
		if id := int(v&(1<<idBits-1)) - 1; v>>idBits == mark && f.Text(id) == text {
			return id, true
		}
		if slot++; slot == n {
			slot = 0
		}
	}
}

func (f *File) record(id int) string {
	return f.records[int(uint32At(f.bases, id/blockSize))+int(f.deltas[2*id])+int(f.deltas[2*id+1])<<8:]
}

// Text returns the form that has the given id.
func (f *File) Text(id int) string {
	r := f.record(id)
	return r[1 : 1+int(r[0])]
}

// varints is a run of variable-length numbers, consumed from the front.
type varints string

func (v *varints) next() uint32 {
	var x uint32
	for shift := 0; ; shift += 7 {
		b := (*v)[0]
		*v = (*v)[1:]
		x |= uint32(b&0x7f) << shift
		if b < 0x80 {
			return x
		}
	}
}

func (v *varints) signed() int {
	x := int(v.next())
	return x>>1 ^ -(x & 1)
}

// A Cursor reads one record: first its readings with Next, then the rest with Tail.
type Cursor struct {
	Flags uint32
	// The reading that Next has moved to.
	Tag   uint16
	Lemma int
	Count uint32

	id           int
	fields, left uint32
	shape, data  varints
}

// Cursor starts reading the record with the given id.
func (f *File) Cursor(id int) Cursor {
	r := f.record(id)
	c := Cursor{id: id, Lemma: id, data: varints(r[1+int(r[0]):])}
	c.shape = varints(f.shapes[uint32At(f.starts, int(c.data.next())):])
	c.Flags, c.fields, c.left = c.shape.next(), c.shape.next(), c.shape.next()
	return c
}

// Next moves to the next reading and reports whether there is one.
func (c *Cursor) Next() bool {
	if c.left == 0 {
		return false
	}
	c.left--
	code := c.shape.next()
	c.Tag, c.Count = uint16(code>>readingBits), 0
	if code&newLemma != 0 {
		c.Lemma = c.id + c.data.signed()
	}
	if code&hasCount != 0 {
		c.Count = c.data.next()
	}
	return true
}

// A Tail is what a record holds besides its readings.
type Tail struct {
	Frequency, Rank uint32
	Uses            [3]uint32 // in listed compounds: first, first with a linking s, last
	Seams           string    // a byte each: offset<<2 | kind

	id      int
	left    uint32
	members varints
}

// Tail skips the remaining readings and returns the rest of the record.
func (c *Cursor) Tail() Tail {
	for c.Next() {
	}
	t, data := Tail{id: c.id}, c.data
	if c.fields&hasFrequency != 0 {
		t.Frequency = data.next()
	}
	if c.fields&hasRank != 0 {
		t.Rank = data.next()
	}
	if c.fields&hasUses != 0 {
		t.Uses = [3]uint32{data.next(), data.next(), data.next()}
	}
	if c.fields&hasSeams != 0 {
		n := data.next()
		t.Seams, data = string(data[:n]), data[n:]
	}
	if c.fields&hasMembers != 0 {
		t.left = data.next()
		t.members = data
	}
	return t
}

// NextMember returns the id of the next other form that has this record as its lemma.
func (t *Tail) NextMember() (id int, ok bool) {
	if t.left == 0 {
		return 0, false
	}
	t.left--
	return t.id + t.members.signed(), true
}
