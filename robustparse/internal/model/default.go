package model

import (
	_ "embed"
	"sync"
)

//go:embed model.bin
var embedded string

var builtIn = sync.OnceValue(func() *Model {
	m, err := Unmarshal(embedded)
	if err != nil {
		panic("model: the built-in model does not load: " + err.Error())
	}
	return m
})

// Default returns the built-in model.
func Default() *Model { return builtIn() }
