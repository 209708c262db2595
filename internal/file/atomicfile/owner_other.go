//go:build !unix && !windows

package atomicfile

import (
	"io/fs"
	"os"
)

func keepOwner(*os.File, fs.FileInfo) {}

func hardLinks(string, fs.FileInfo) int { return 1 }
