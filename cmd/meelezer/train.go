package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/robustparse/train"
)

func newTrainCommand() *cobra.Command {
	o := train.Defaults()
	var output string
	var force bool
	var weights map[string]string
	cmd := &cobra.Command{
		Use:   "train --output MODEL TREEBANK...",
		Short: "Train een ontleder op je eigen bomen",
		Long: helpText(`
			Traint een model op Alpino XML of CoNLL-U met CGN-labels: een bestand, een map of een .tar.gz.
			Met --text leert het ook van gewone tekst; dat duurt ongeveer twee uur.
			Andere opdrachten laden het model met --model.`),
		Example: examples(`
			meelezer train --output eigen.model bomen/
			meelezer train --output eigen.model --text teksten/ treebank.tar.gz`),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 || output == "" {
				return errors.New("noem een treebank, en met --output het bestand voor het model")
			}
			// Refuse now what would otherwise fail after an hour of training.
			if _, err := os.Stat(output); err == nil && !force {
				return fmt.Errorf("%s bestaat al; overschrijf het met --force", output)
			}
			if _, err := os.Stat(filepath.Dir(output)); err != nil {
				return err
			}
			o.Weights = map[string]float64{}
			for name, weight := range weights {
				var err error
				if o.Weights[name], err = strconv.ParseFloat(weight, 64); err != nil {
					return fmt.Errorf("--weigh: %q is geen getal; schrijf bijvoorbeeld %s=0.5", weight, name)
				}
			}
			o.Treebanks, o.Log = args, cmd.ErrOrStderr()
			file, err := train.Run(o)
			if err != nil {
				return err
			}
			return atomicfile.Write(output, file)
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&output, "output", "o", "", "het `bestand` voor het model")
	flags.BoolVar(&force, "force", false, "overschrijf een bestaand model")
	flags.StringArrayVar(&o.Texts, "text", nil, "een `bestand` of map met gewone tekst, een alinea per regel")
	flags.StringToStringVar(&weights, "weigh", nil, "hoe zwaar een tekst telt, als `naam=getal`; de naam is die van het bestand, tot de eerste punt")
	flags.StringSliceVar(&o.Unedited, "unedited", nil, "de `naam` van een tekst waarin veel woorden ten onrechte los staan")
	flags.StringVar(&o.From, "from", "", "train dit `model` verder op de gewone tekst")
	flags.StringVar(&o.Corrections, "corrections", "", "een `bestand` met echte verbeteringen om op te ijken: per regel een zin, een tab en de verbeterde zin")
	flags.StringVar(&o.Checkpoints, "checkpoints", "", "een `map` voor tussenstanden; dezelfde opdracht gaat daar verder")
	flags.IntVar(&o.Epochs, "epochs", o.Epochs, "het `aantal` rondes over de treebank")
	flags.IntVar(&o.Words, "text-words", o.Words, "het `aantal` woorden zelftraining")
	flags.Uint64Var(&o.Seed, "seed", o.Seed, "het `getal` waaruit het toeval volgt")
	return cmd
}
