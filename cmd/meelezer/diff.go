package main

import "github.com/aymanbagabas/go-udiff"

// unifiedDiff shows how a file's text would change; it is empty if it would not.
func unifiedDiff(name, before, after string) string {
	return udiff.Unified(name, name, before, after)
}
