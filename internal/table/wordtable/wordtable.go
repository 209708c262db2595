// Package wordtable stores a number for words of the lexicon, to be read in place. It
// leaves their text to the lexicon, so a table fits only the lexicon that it was built with.
//
// A table is the lexicon's checksum and an offset for each block of 16 records, all uint32s,
// and then a uvarint for each record: its value plus one, or 0 if it has none.
package wordtable

import (
	"encoding/binary"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/lexfile"
)

const blockSize = 16

// A Table is an immutable map from words in small letters to numbers.
type Table struct {
	file         *lexfile.File
	head, values string
}

// Build lays out a table. It leaves out the words that the lexicon has neither in
// small letters, nor with one capital, nor in capitals.
func Build(file *lexfile.File, values map[string]uint64) []byte {
	stored := make([]uint64, file.Len)
	for word, value := range values {
		if record, ok := find(file, word); ok {
			stored[record] = value + 1
		}
	}
	head := binary.LittleEndian.AppendUint32(nil, file.Checksum)
	var body []byte
	for record, value := range stored {
		if record%blockSize == 0 {
			head = binary.LittleEndian.AppendUint32(head, uint32(len(body)))
		}
		body = binary.AppendUvarint(body, value)
	}
	return append(head, body...)
}

// Open reads what [Build] made, and reports whether that was for this lexicon.
func Open(file *lexfile.File, data string) (Table, bool) {
	if uint32(Uint32(data, 0)) != file.Checksum {
		return Table{}, false
	}
	size := 4 + 4*((file.Len+blockSize-1)/blockSize)
	return Table{file, data[:size], data[size:]}, true
}

// Get returns the value of word, and whether the table has the word.
func (t Table) Get(word string) (value uint64, ok bool) {
	record, ok := find(t.file, word)
	if !ok {
		return 0, false
	}
	at := Uint32(t.head, 1+record/blockSize)
	for range record%blockSize + 1 {
		value, at = Uvarint(t.values, at)
	}
	return max(value, 1) - 1, value != 0
}

func find(file *lexfile.File, word string) (record int, ok bool) {
	if record, ok = file.Find(word); ok {
		return record, true
	}
	if record, ok = file.Find(letters.Capitalize(word)); ok {
		return record, true
	}
	return file.Find(strings.ToUpper(word))
}

// Uint32 returns the i-th little-endian number of data.
func Uint32(data string, i int) int {
	b := data[4*i : 4*i+4]
	return int(b[0]) | int(b[1])<<8 | int(b[2])<<16 | int(b[3])<<24
}

// Uvarint returns the varint at data[at:] and the place after it.
func Uvarint(data string, at int) (value uint64, next int) {
	for shift := uint(0); ; shift += 7 {
		b := data[at]
		at++
		value |= uint64(b&0x7F) << (shift & 63)
		if b < 0x80 {
			return value, at
		}
	}
}
