package main

import (
	"errors"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/editorsvc/lsp"
)

func newLSPCommand() *cobra.Command {
	var lang language
	var dictionary string
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Lees mee in een editor zoals Neovim, Helix of Emacs",
		Long: helpText(`
			Spreekt het Language Server Protocol op de standaardinvoer en -uitvoer. Je
			editor start deze opdracht zelf. Woorden die je daar toevoegt komen in
			meelezer/woorden.txt in je map met instellingen (op Linux ~/.config).`),
		Example: examples(`
			meelezer lsp
			meelezer lsp --dictionary mijn-woorden.txt`),
		Args: noArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			options, err := lang.checkOptions()
			if err != nil {
				return err
			}
			if dir, err := os.UserConfigDir(); err == nil && dictionary == "" {
				dictionary = filepath.Join(dir, "meelezer", "woorden.txt")
			}
			err = lsp.Serve(cmd.InOrStdin(), cmd.OutOrStdout(), lsp.Options{Check: options, Version: currentVersion(), Dictionary: dictionary})
			if errors.Is(err, lsp.ErrNoShutdown) {
				printError(cmd.ErrOrStderr(), err)
				return exitStatus(1) // as the protocol prescribes
			}
			return err
		},
	}
	lang.addWordsFlag(cmd)
	lang.addModelFlag(cmd)
	cmd.Flags().StringVar(&dictionary, "dictionary", "", "het `bestand` waarin toegevoegde woorden komen")
	cmd.Flags().Bool("stdio", true, "doet niets, maar sommige editors geven het altijd mee")
	cmd.Flags().String("clientProcessId", "", "doet niets: de server stopt al als de editor zijn invoer sluit")
	_ = cmd.Flags().MarkHidden("stdio")
	_ = cmd.Flags().MarkHidden("clientProcessId")
	return cmd
}
