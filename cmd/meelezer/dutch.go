package main

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"syscall"

	"github.com/lithammer/dedent"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// helpText strips the source code's indentation from a command's long help.
func helpText(text string) string {
	return strings.TrimSpace(dedent.Dedent(text))
}

// examples lays out a command's examples.
func examples(text string) string {
	return "  " + strings.ReplaceAll(helpText(text), "\n", "\n  ")
}

// oneOf refuses a value of the named flag that is not among the choices.
func oneOf(flag, value string, choices ...string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("--%s kent %q niet; kies uit %s", flag, value, strings.Join(choices, ", "))
}

// speakDutch replaces the English that cobra would show. It uses none of
// cobra's templates, which keep the linker from dropping unused methods.
func speakDutch(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, "toon deze uitleg")
	wantsVersion := root.Flags().Bool("version", false, "toon de versie")
	root.SetUsageFunc(printUsage)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%s; zie '%s --help'", inDutch(err), cmd.CommandPath())
	})
	root.SuggestionsMinimumDistance = 2
	root.Args = cobra.ArbitraryArgs
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if *wantsVersion {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "meelezer", currentVersion())
			return err
		}
		if len(args) == 0 {
			return cmd.Help()
		}
		if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
			return fmt.Errorf("onbekende opdracht %q; bedoel je %q?", args[0], near[0])
		}
		return fmt.Errorf("onbekende opdracht %q; zie 'meelezer --help'", args[0])
	}
	root.SetHelpCommand(&cobra.Command{
		Use:   "help [opdracht]",
		Short: "Toon de uitleg bij een opdracht",
		RunE: func(_ *cobra.Command, args []string) error {
			cmd, rest, _ := root.Find(args)
			if cmd == root {
				return root.RunE(root, rest)
			}
			return cmd.Help()
		},
	})
}

func printUsage(cmd *cobra.Command) error {
	out := cmd.OutOrStdout()
	cmd.DisableFlagsInUseLine = true
	if cmd.HasAvailableSubCommands() {
		fmt.Fprintf(out, "Gebruik:\n  %s opdracht [opties]\n\nOpdrachten:\n", cmd.CommandPath())
		for _, sub := range cmd.Commands() {
			if !sub.Hidden {
				fmt.Fprintf(out, "  %-12s%s\n", sub.Name(), sub.Short)
			}
		}
	} else {
		fmt.Fprintf(out, "Gebruik:\n  %s [opties]\n", cmd.UseLine())
	}
	if cmd.HasExample() {
		fmt.Fprintf(out, "\nVoorbeelden:\n%s\n", cmd.Example)
	}
	dutch := strings.NewReplacer("(default ", "(standaard ", "[=true|false]", "             ")
	_, err := fmt.Fprintf(out, "\nOpties:\n%s", dutch.Replace(cmd.Flags().FlagUsages()))
	return err
}

// inDutch words an error, translating those of the flag parser and the
// common ones of the operating system.
func inDutch(err error) string {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if e.GetSpecifiedShortnames() != "" {
			return "onbekende optie -" + e.GetSpecifiedName()
		}
		return "onbekende optie --" + e.GetSpecifiedName()
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return fmt.Sprintf("bij --%s hoort een waarde", e.GetFlag().Name)
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return fmt.Sprintf("%q is geen geldige waarde voor --%s", e.GetValue(), e.GetFlag().Name)
	}
	if e, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return "onbekende optie " + e.GetSpecifiedFlag()
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		before, _, _ := strings.Cut(err.Error(), e.Error())
		if !strings.Contains(before, e.Path) {
			before += e.Path + ": "
		}
		return before + systemCause(e.Err)
	}
	return err.Error()
}

func systemCause(err error) string {
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return "bestaat niet"
	case errors.Is(err, fs.ErrExist):
		return "bestaat al"
	case errors.Is(err, fs.ErrPermission):
		return "geen toegang"
	case errors.Is(err, syscall.EISDIR):
		return "is een map, geen bestand"
	case errors.Is(err, syscall.ENOSPC):
		return "de schijf is vol"
	}
	return err.Error()
}

// noArgs is the Args check of a command that reads no files.
func noArgs(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("%q hoort hier niet; zie '%s --help'", args[0], cmd.CommandPath())
	}
	return nil
}
