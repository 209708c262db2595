// Package counts is a table of small numbers by hash, which is read in place.
package counts

import (
	"maps"
	"slices"
	"sort"
)

// A Table is a sorted run of records, each four bytes of hash and a byte of value.
type Table string

const countSize = 5

// New lays out a map.
func New(values map[uint32]uint8) Table {
	data := make([]byte, 0, countSize*len(values))
	for _, h := range slices.Sorted(maps.Keys(values)) {
		data = append(data, byte(h>>24), byte(h>>16), byte(h>>8), byte(h), values[h])
	}
	return Table(data)
}

// Get returns the value of a hash, or 0.
func (c Table) Get(hash uint32) uint8 {
	key := func(i int) uint32 {
		r := c[i*countSize:][:4]
		return uint32(r[0])<<24 | uint32(r[1])<<16 | uint32(r[2])<<8 | uint32(r[3])
	}
	n := len(c) / countSize
	if i := sort.Search(n, func(i int) bool { return key(i) >= hash }); i < n && key(i) == hash {
		return c[i*countSize+4]
	}
	return 0
}

// Hash is FNV-1a over the parts, with a separator after each.
func Hash(parts ...string) uint32 {
	h := uint32(2166136261)
	for _, part := range parts {
		for i := range len(part) {
			h = (h ^ uint32(part[i])) * 16777619
		}
		h = (h ^ 0xff) * 16777619
	}
	return h
}
