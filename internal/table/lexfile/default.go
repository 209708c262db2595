package lexfile

import (
	_ "embed"
	"sync"
)

//go:embed lexicon.bin
var compiled string

// Default returns the lexicon that is compiled into the program.
func Default() *File { return embedded() }

var embedded = sync.OnceValue(func() *File {
	file, err := Open(compiled)
	if err != nil {
		panic("lexfile: " + err.Error())
	}
	return file
})
