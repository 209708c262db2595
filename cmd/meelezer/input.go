package main

import (
	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/document"
)

// stdinName stands for standard input, in arguments and in output.
const stdinName = document.Stdin

// eachInput calls use with the text of each file, or of standard input if
// there are none. A file that cannot be read gets one line on standard error
// and the others are still used; an error from use ends the loop.
func eachInput(cmd *cobra.Command, paths []string, use func(name, text string) error) error {
	return eachRead(cmd, paths, readText, use)
}

// eachProse is eachInput without the markup of Markdown, HTML and LaTeX.
func eachProse(cmd *cobra.Command, paths []string, use func(name, text string) error) error {
	return eachRead(cmd, paths, readProse, use)
}

func eachRead(cmd *cobra.Command, paths []string, read func(*cobra.Command, string) (string, error), use func(name, text string) error) error {
	if len(paths) == 0 {
		paths = []string{stdinName}
	}
	var status error
	for _, path := range paths {
		text, err := read(cmd, path)
		if err != nil {
			printError(cmd.ErrOrStderr(), err)
			status = exitFailure
		} else if err := use(path, text); err != nil {
			return err
		}
	}
	return status
}

// readText returns a file's text in UTF-8, whatever its encoding. Markup and
// line ends stay as they are; DOCX and ODT give a paragraph a line.
func readText(cmd *cobra.Command, path string) (string, error) {
	doc, err := document.Open(path, "", cmd.InOrStdin())
	if err != nil {
		return "", err
	}
	return doc.Source, nil
}

// readProse returns plain text as it is, and of other formats the prose, with
// a blank line between paragraphs.
func readProse(cmd *cobra.Command, path string) (string, error) {
	doc, err := document.Open(path, "", cmd.InOrStdin())
	if err != nil {
		return "", err
	}
	if doc.IsPlain() {
		return doc.Source, nil
	}
	prose, err := doc.Prose(false)
	if err != nil {
		return "", err
	}
	return prose.Text, nil
}
