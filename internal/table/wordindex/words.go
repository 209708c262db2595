package wordindex

import (
	"encoding/binary"

	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordtable"
)

// stride is how many words lie between two whose record is stored.
const stride = 8

// Words numbers the approved words of a lexicon from 0, so that an index has no gaps for
// the other records. It is stored as uint32s: the count, then the record of every eighth word.
type Words struct {
	file    *lexfile.File
	records string
}

// NumberWords returns what [OpenWords] needs for a lexicon.
func NumberWords(file *lexfile.File) []byte {
	data, count := make([]byte, 4), uint32(0)
	for record := range file.Len {
		if !isApproved(file, record) {
			continue
		}
		if count%stride == 0 {
			data = binary.LittleEndian.AppendUint32(data, uint32(record))
		}
		count++
	}
	binary.LittleEndian.PutUint32(data, count)
	return data
}

// OpenWords reads in place what [NumberWords] made of the same lexicon.
func OpenWords(file *lexfile.File, data string) Words { return Words{file, data} }

// Len returns the number of words.
func (w Words) Len() int { return wordtable.Uint32(w.records, 0) }

// At returns the word that has a number.
func (w Words) At(id int) string {
	record := wordtable.Uint32(w.records, 1+id/stride)
	for skip := id % stride; skip > 0; {
		if record++; isApproved(w.file, record) {
			skip--
		}
	}
	return w.file.Text(record)
}

func isApproved(file *lexfile.File, record int) bool {
	return file.Cursor(record).Flags&lexfile.Approved != 0
}
