// Package wordtable stores sorted words, each with a number, to be read in place.
//
// A table is a uint32 count, a uint32 offset for each block of 16 words, and the
// blocks. A word is a byte for the length that it shares with the word before it
// in the block, a byte for the length of the rest, the rest, and a uvarint value
// if the high bit of the first byte is set.
package wordtable

import (
	"encoding/binary"
	"maps"
	"slices"
	"sort"
)

const (
	blockSize = 16
	valueBit  = 0x80

	// MaxLen is the length in bytes of the longest word that a table holds.
	MaxLen = valueBit - 1
)

// A Table is an immutable sorted list of words with values.
type Table struct {
	offsets, blocks string
	count           int
}

// Build lays out a table. It leaves out words longer than MaxLen.
func Build(values map[string]uint64) []byte {
	words := slices.DeleteFunc(slices.Sorted(maps.Keys(values)), func(w string) bool { return len(w) > MaxLen })
	head := binary.LittleEndian.AppendUint32(nil, uint32(len(words)))
	var blocks []byte
	for i, word := range words {
		shared := 0
		if i%blockSize == 0 {
			head = binary.LittleEndian.AppendUint32(head, uint32(len(blocks)))
		} else {
			for before := words[i-1]; shared < len(before) && before[shared] == word[shared]; {
				shared++
			}
		}
		start := len(blocks)
		blocks = append(append(blocks, byte(shared), byte(len(word)-shared)), word[shared:]...)
		if value := values[word]; value != 0 {
			blocks[start] |= valueBit
			blocks = binary.AppendUvarint(blocks, value)
		}
	}
	return append(head, blocks...)
}

// Open reads what [Build] made.
func Open(data string) Table {
	count := Uint32(data, 0)
	head := 4 + 4*((count+blockSize-1)/blockSize)
	return Table{offsets: data[4:head], blocks: data[head:], count: count}
}

// Len returns the number of words.
func (t Table) Len() int { return t.count }

// At returns the word that has a given place in the order, and its value.
func (t Table) At(id int) (word string, value uint64) {
	var buf [MaxLen]byte
	text, at := buf[:0], Uint32(t.offsets, id/blockSize)
	for range id%blockSize + 1 {
		var shared int
		var rest string
		shared, rest, value, at = t.entry(at)
		text = append(text[:shared], rest...)
	}
	return string(text), value
}

// Get returns the value of word, and whether the table has the word.
func (t Table) Get(word string) (value uint64, ok bool) {
	block := sort.Search(len(t.offsets)/4, func(i int) bool {
		at := Uint32(t.offsets, i) + 2
		return t.blocks[at:at+int(t.blocks[at-1])] > word
	}) - 1
	if block < 0 {
		return 0, false
	}
	matched, at := 0, Uint32(t.offsets, block) // matched: what word shares with the last entry
	for range min(blockSize, t.count-block*blockSize) {
		var shared int
		var rest string
		if shared, rest, value, at = t.entry(at); shared < matched {
			break
		}
		if shared > matched {
			continue
		}
		if rest == word[matched:] {
			return value, true
		}
		for i := 0; i < len(rest) && matched < len(word) && rest[i] == word[matched]; i++ {
			matched++
		}
	}
	return 0, false
}

func (t Table) entry(at int) (shared int, rest string, value uint64, next int) {
	next = at + 2 + int(t.blocks[at+1])
	rest = t.blocks[at+2 : next]
	if t.blocks[at]&valueBit != 0 {
		value, next = Uvarint(t.blocks, next)
	}
	return int(t.blocks[at] &^ valueBit), rest, value, next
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
