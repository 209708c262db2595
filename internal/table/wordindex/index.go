package wordindex

import (
	"encoding/binary"
	"hash/crc32"
	"math/bits"
	"slices"
	"sync"

	"github.com/meelezer/meelezer/internal/table/wordtable"
)

// A key is a string of symbols from 1 to 31; 0 stands for the edge of the word.
// An index is laid out as follows.
//
//	stamp    a uint32 checksum of the keys of a sample of the words
//	offsets  gramCount+1 uint32s: where the list of each triple starts
//	sizes    a byte a word: its number of triples, plus commonBit
//	lists    runs of word numbers, each a uvarint gap<<2 | min(length-1, 3),
//	         and for a length over 3 a uvarint length-4
//
// Neighbours in the alphabet share most of their triples, so runs are long.
const (
	gramCount = 1 << 15
	maxKey    = 60
	commonBit = 0x80

	// A triple that more words have (en#, ing) says little and costs most. It has
	// no list, and counts in no word's size.
	maxHolders = 14000
	stopped    = "\xff"

	// A query reads the shortest lists, which say most, until it has had enough of both.
	enoughLists = 8
	enoughBytes = 14_000

	commonBonus = 0.06 // lets a common word win from a rare one that is as near
	floor       = 0.4  // the least likeness worth returning
)

// An Index lists for each triple the words that have it. It is safe for concurrent use.
type Index struct {
	words          Words
	stamp          int
	offsets, lists string
	sizes          []byte    // padded to a multiple of eight
	counters       sync.Pool // of *[]byte, all zero
}

// Open reads in place what [Build] made of the same words.
func Open(words Words, data string) *Index {
	const head = 4 + 4*(gramCount+1)
	x := &Index{
		words: words, stamp: wordtable.Uint32(data, 0),
		offsets: data[4:head], lists: data[head+words.Len():],
	}
	x.sizes = make([]byte, (words.Len()+7)&^7)
	copy(x.sizes, data[head:head+words.Len()])
	x.counters.New = func() any {
		counts := make([]byte, len(x.sizes))
		return &counts
	}
	return x
}

// A Weight says how much a word counts in an index.
type Weight uint8

// The weights.
const (
	Plain Weight = iota
	Common
	Omitted
)

// Build indexes the words by their keys.
func Build(words Words, keys func(word string) [][]byte, weigh func(word string) Weight) []byte {
	holders := make([][]int32, gramCount)
	sizes := make([]byte, words.Len())
	for id := range words.Len() {
		word := words.At(id)
		weight := weigh(word)
		if weight == Omitted {
			continue
		}
		all, size := grams(keys(word))
		for _, g := range all {
			holders[g] = append(holders[g], int32(id))
		}
		if sizes[id] = byte(size); weight == Common {
			sizes[id] |= commonBit
		}
	}
	var lists []byte
	offsets := binary.LittleEndian.AppendUint32(nil, stamp(words, keys))
	for _, ids := range holders {
		offsets = binary.LittleEndian.AppendUint32(offsets, uint32(len(lists)))
		if len(ids) > maxHolders {
			for _, id := range ids {
				if sizes[id]&^commonBit > 1 {
					sizes[id]--
				}
			}
			lists = append(lists, stopped...)
			continue
		}
		for end := int32(0); len(ids) > 0; {
			n := 1
			for n < len(ids) && ids[n] == ids[n-1]+1 {
				n++
			}
			lists = binary.AppendUvarint(lists, uint64(ids[0]-end)<<2|uint64(min(n-1, 3)))
			if n > 3 {
				lists = binary.AppendUvarint(lists, uint64(n-4))
			}
			end, ids = ids[n-1]+1, ids[n:]
		}
	}
	return slices.Concat(binary.LittleEndian.AppendUint32(offsets, uint32(len(lists))), sizes, lists)
}

// IsBuiltFrom reports whether the index was built with this way of making keys.
func (x *Index) IsBuiltFrom(keys func(word string) [][]byte) bool {
	return uint32(x.stamp) == stamp(x.words, keys)
}

func stamp(words Words, keys func(word string) [][]byte) (sum uint32) {
	for id := 0; id < words.Len(); id += 16 {
		sum = crc32.Update(sum, crc32.IEEETable, slices.Concat(keys(words.At(id))...))
	}
	return sum
}

// grams returns the distinct triples of all keys, and the length of the first.
func grams(keys [][]byte) (all []uint16, size int) {
	for _, key := range keys {
		key = key[:min(len(key), maxKey)]
		var g uint16
		for i, symbol := range key {
			if g = (g<<5 | uint16(symbol)) % gramCount; i > 0 {
				all = append(all, g)
			}
		}
		if len(key) > 0 {
			all = append(all, g<<5%gramCount)
		}
	}
	slices.Sort(all)
	return slices.Compact(all), min(len(keys[0]), maxKey)
}

// Nearest returns up to n words that share most triples with the keys, in
// proportion to the length of both (Dice's coefficient), nearest first.
func (x *Index) Nearest(keys [][]byte, n int) []string {
	all, size := grams(keys)
	if size == 0 || n <= 0 {
		return nil
	}
	lists := make([]string, 0, len(all))
	for _, g := range all {
		if list := x.lists[wordtable.Uint32(x.offsets, int(g)):wordtable.Uint32(x.offsets, int(g)+1)]; list != stopped {
			lists = append(lists, list)
		} else if size > 1 {
			size--
		}
	}
	slices.SortStableFunc(lists, func(a, b string) int { return len(a) - len(b) })
	counts := x.counters.Get().(*[]byte)
	for i, read := 0, 0; i < min(len(lists), maxCount); i++ {
		if read += len(lists[i]); i >= enoughLists && read > enoughBytes {
			break
		}
		count(*counts, lists[i])
	}
	hits := x.best(*counts, min(size, maxCount), n)
	clear(*counts)
	x.counters.Put(counts)
	found := make([]string, len(hits))
	for i, h := range hits {
		found[i] = x.words.At(h.id)
	}
	return found
}

const (
	ones = 0x0101010101010101

	// A counter goes up in fours, for the precision of [Index.best], and stays under 128.
	countUnit = 4
	maxCount  = 31
)

// count adds a unit for each word in a list.
func count(counts []byte, list string) {
	for i, id := 0, 0; i < len(list); {
		var v uint64
		v, i = wordtable.Uvarint(list, i)
		id += int(v >> 2)
		n := int(v&3) + 1
		if n == 4 {
			v, i = wordtable.Uvarint(list, i)
			n += int(v)
		}
		for ; n >= 8; n, id = n-8, id+8 {
			binary.LittleEndian.PutUint64(counts[id:], binary.LittleEndian.Uint64(counts[id:])+countUnit*ones)
		}
		for ; n > 0; n, id = n-1, id+1 {
			counts[id] += countUnit
		}
	}
}

type hit struct {
	id       int
	likeness float32
}

// best picks the n likeliest words. A word beats a likeness l only if its counter
// is over 2l times the two sizes, and that is tested for eight words at a time.
func (x *Index) best(counts []byte, size, n int) []hit {
	const highBits = 0x80 * ones
	var hits []hit
	least := float32(floor)
	bounds := func() (bias, quarters uint64) { // 2l times the query's size, and 2l in quarters
		need := min(least-commonBonus, 1)
		return uint64(128-int(2*need*float32(size))) * ones, uint64(8 * need)
	}
	bias, quarters := bounds()
	for at := 0; at < len(counts); at += 8 {
		high := binary.LittleEndian.Uint64(counts[at:at+8]) + bias
		if high&highBits == 0 {
			continue
		}
		sizes := binary.LittleEndian.Uint64(x.sizes[at:at+8]) & (0x1F * ones) // too low for the longest words, which is safe
		high -= (sizes * quarters >> 2) & (0x3F * ones)
		for high &= highBits; high != 0; high &= high - 1 {
			id := at + bits.TrailingZeros64(high)/8
			if counts[id] == 0 {
				continue
			}
			own := int(x.sizes[id] &^ commonBit)
			likeness := float32(2*min(int(counts[id])/countUnit, own, size)) / float32(own+size)
			if x.sizes[id]&commonBit != 0 {
				likeness += commonBonus
			}
			if likeness <= least {
				continue
			}
			i := len(hits)
			for i > 0 && hits[i-1].likeness < likeness {
				i--
			}
			if hits = slices.Insert(hits, i, hit{id, likeness}); len(hits) >= n {
				hits, least = hits[:n], hits[n-1].likeness
				bias, quarters = bounds()
			}
		}
	}
	return hits
}
