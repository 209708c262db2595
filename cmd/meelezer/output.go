package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

func addOutputFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "output", "", "schrijf een kopie naar dit `bestand`; een DOCX of ODT houdt zijn opmaak")
}

// validateOutput checks a flag that names the copy of one input, if it was given.
func validateOutput(cmd *cobra.Command, flag string, inputs []string) error {
	if !cmd.Flags().Changed(flag) {
		return nil
	}
	usage := fmt.Sprintf("meelezer %s --%s KOPIE ORIGINEEL", cmd.Name(), flag)
	output := cmd.Flag(flag).Value.String()
	if output == "" || output == stdinName || isFolder(output) {
		return fmt.Errorf("--%s vraagt de naam van een bestand: %s", flag, usage)
	}
	// Without an input, a person at a terminal has most likely named only the original.
	fromStdin := len(inputs) == 0 || inputs[0] == stdinName
	if stdin, ok := cmd.InOrStdin().(*os.File); len(inputs) > 1 || !fromStdin && isFolder(inputs[0]) || fromStdin && ok && isTerminal(stdin) {
		return fmt.Errorf("--%s werkt op één bestand: %s", flag, usage)
	}
	return nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
