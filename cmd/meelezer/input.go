package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/charset"
)

// stdinName stands for standard input, in arguments and in output.
const stdinName = "-"

// eachInput calls use with the text of each file, or of standard input if
// there are none. A file that cannot be read gets one line on standard error
// and the others are still used; an error from use ends the loop.
func eachInput(cmd *cobra.Command, paths []string, use func(name, text string) error) error {
	if len(paths) == 0 {
		paths = []string{stdinName}
	}
	var status error
	for _, path := range paths {
		text, err := readText(cmd, path)
		if err != nil {
			printError(cmd.ErrOrStderr(), err)
			status = exitFailure
		} else if err := use(path, text); err != nil {
			return err
		}
	}
	return status
}

// readText returns a file's text in UTF-8, whatever its encoding. Line ends
// stay as they are.
func readText(cmd *cobra.Command, path string) (string, error) {
	var data []byte
	var err error
	if path == stdinName {
		data, err = io.ReadAll(cmd.InOrStdin())
	} else {
		data, err = os.ReadFile(path)
	}
	if err != nil {
		return "", err
	}
	text, _, err := charset.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}
