// Command meelezer checks, parses and rewrites Dutch text, and serves editors.
// Each subcommand has a file of its own that turns flags into a library call
// and its result into output.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// commands lists the subcommands; the help sorts them by name.
func commands() []*cobra.Command {
	return []*cobra.Command{
		newCheckCommand(),
		newCompletionCommand(),
		newErrorsCommand(),
		newLetterCommand(),
		newHyphenateCommand(),
		newLookupCommand(),
		newLSPCommand(),
		newParseCommand(),
		newReadabilityCommand(),
		newRewriteCommand(),
		newServeCommand(),
		newSuggestCommand(),
		newTrainCommand(),
	}
}

// An exitStatus is returned by a command that has already said all there is
// to say. Any other error is printed on one line and ends with status 2.
type exitStatus int

const (
	exitFindings exitStatus = 1
	exitFailure  exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprintf("status %d", int(s)) }

// version is set by the linker in a release build.
var version string

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run executes one command line and returns its exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:   "meelezer",
		Short: "Meelezer leest je Nederlands mee: spelling, d en t, en zinsbouw.",
		Example: examples(`
			meelezer check brief.docx
			echo "Hij word ziek." | meelezer check
			meelezer serve`),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(commands()...)
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	speakDutch(root)

	err := root.Execute()
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	printError(stderr, err)
	return int(exitFailure)
}

// printError writes an error as one line of Dutch.
func printError(stderr io.Writer, err error) {
	fmt.Fprintln(stderr, "meelezer:", strings.Join(strings.Fields(inDutch(err)), " "))
}

// currentVersion is the release's version, else the one that Go recorded.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "dev"
}
