// Package cli is the command line.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/report"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui"
)

// The exit codes.
const (
	exitOK       = 0
	exitFailure  = 1
	exitBadInput = 2
)

// Main carries out a command line, and returns the exit code.
func Main(args []string, stdout, stderr io.Writer) int {
	c := &cli{catalogue: scenes.Catalogue(), args: args, stdout: stdout, stderr: stderr}
	root := c.root()
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would read os.Args
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.Execute()
	if err == nil {
		return exitOK
	}
	_, _ = fmt.Fprintln(stderr, "zigzag: "+spelled(words.Clean(err.Error())))
	if _, ok := errors.AsType[*param.Error](err); ok {
		return exitBadInput
	}
	return exitFailure
}

type cli struct {
	catalogue      scene.Catalogue
	args           []string
	stdout, stderr io.Writer
}

// spelled is text in the characters that the terminal's locale has.
func spelled(text string) string { return theme.New(tui.DetectLook()).Spell(text) }

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(f.Fd())
}

const (
	sceneGroup   = "scenes"
	commandGroup = "commands"
)

func (c *cli) root() *cobra.Command {
	app := c.appVerb()
	root := c.sceneCommand(c.catalogue[0], app)
	root.Use = "zigzag [SCENE]"
	root.Version = version()
	root.Long = "zigzag shows optimization methods at work, live, in a terminal.\n\n" +
		"With no scene it opens " + c.catalogue[0].Name + ". For a scene's flags and presets, run zigzag help SCENE."
	root.Example = "  zigzag\n  zigzag roots --preset cycles\n  zigzag run valley --eps 0.1 --blocks 3 --format json"
	root.SilenceErrors, root.SilenceUsage = true, true
	root.Args = refuseArguments("scene or command")
	root.SetFlagErrorFunc(c.flagError)
	root.SetVersionTemplate("zigzag {{.Version}}\n")
	root.Flags().VisitAll(func(f *pflag.Flag) { f.Hidden = true })
	root.AddGroup(&cobra.Group{ID: sceneGroup, Title: "Scenes:"}, &cobra.Group{ID: commandGroup, Title: "Commands:"})
	for _, s := range c.catalogue {
		command := c.sceneCommand(s, app)
		command.GroupID = sceneGroup
		root.AddCommand(command)
	}
	commands := []*cobra.Command{
		c.verbCommand(c.runVerb()),
		c.verbCommand(c.frameVerb()),
		c.verbCommand(c.sweepVerb()),
		c.verbCommand(c.exportVerb()),
		c.lesson(),
		c.list(),
		c.version(),
	}
	for _, command := range commands {
		command.GroupID = commandGroup
		root.AddCommand(command)
	}
	root.SetHelpCommand(help())
	root.SetCompletionCommandGroupID(commandGroup)
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"}) // it was just added
	completion.Args = refuseArguments("shell")
	completion.RunE = needsSubcommand("shell")
	return root
}

func init() { cobra.EnableCommandSorting = false }

func subcommandNames(cmd *cobra.Command) []string {
	var names []string
	for _, sub := range cmd.Commands() {
		if !sub.Hidden {
			names = append(names, sub.Name())
		}
	}
	return names
}

// refuseArguments refuses a word that is no subcommand, and suggests the nearest.
func refuseArguments(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return nil
		case !cmd.HasSubCommands():
			return param.Refuse("", words.Quote(args[0])+" belongs to no flag; "+
				"quote a value that has spaces, and write lists as 1,2")
		}
		mend := words.Suggest(args[0], subcommandNames(cmd))
		return param.Refuse("", "there is no "+what+" "+words.Quote(args[0])+"; "+mend)
	}
}

// needsSubcommand is the action of a command that does nothing without a subcommand.
func needsSubcommand(what string) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		return param.Refuse("", cmd.Name()+" needs a "+what+"; use "+words.Or(subcommandNames(cmd)))
	}
}

// flagError gives the flag parser's complaints a mend.
func (c *cli) flagError(cmd *cobra.Command, err error) error {
	if cmd.HasSubCommands() && len(cmd.Flags().Args()) > 0 { // a mistyped scene makes all its flags unknown
		return cmd.ValidateArgs(cmd.Flags().Args())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		name := unknown.GetSpecifiedName()
		typed := "--" + name
		if short := unknown.GetSpecifiedShortnames(); short != "" {
			name, typed = short, "-"+short
		}
		mend := "see " + cmd.CommandPath() + " --help"
		if takers := c.takers(cmd, name); len(takers) > 0 && !slices.Contains(names, name) {
			mend = "it is for " + words.Or(takers)
		} else if nearest := words.Nearest(name, names); nearest != "" {
			mend = "did you mean --" + nearest + "?"
		}
		return param.Refuse("", cmd.CommandPath()+" has no flag "+words.Quote(typed)+"; "+mend)
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return param.Refuse(bare.GetFlag().Name, "it has no value; give "+bare.GetFlag().Usage)
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return &param.Error{Flag: bad.GetFlag().Name, Err: bad.Unwrap()}
	}
	return param.Refuse("", err.Error()+"; see "+cmd.CommandPath()+" --help")
}

// takers are the scenes that have a flag, or else the commands that do. Such a flag is no slip of the finger.
func (c *cli) takers(cmd *cobra.Command, flag string) (names []string) {
	_, err := c.catalogue.Find(cmd.Name())
	ofScene := err == nil || !cmd.HasParent()
	for _, s := range c.catalogue {
		state, _ := s.Open("") // the defaults always hold
		if p, err := state.Param(flag); ofScene && err == nil && !p.Derived {
			names = append(names, s.Name)
		}
	}
	if len(names) > 0 {
		return names
	}
	for _, command := range cmd.Root().Commands() {
		if command.GroupID == commandGroup && command.Flags().Lookup(flag) != nil {
			names = append(names, command.CommandPath())
		}
	}
	return names
}

func help() *cobra.Command {
	return &cobra.Command{
		Use: "help [SCENE|COMMAND]", Short: "Explain a scene or a command", GroupID: commandGroup,
		ValidArgsFunction: func(cmd *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
			return subcommandNames(cmd.Root()), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			topic, rest, _ := cmd.Root().Find(args) // what it does not find is left in rest
			if err := refuseArguments("scene or command")(topic, rest); err != nil {
				return err
			}
			topic.InitDefaultHelpFlag()
			return topic.Help()
		},
	}
}

func (c *cli) list() *cobra.Command {
	format := report.Table
	cmd := &cobra.Command{
		Use: "list", Short: "List the scenes and their presets", Args: refuseArguments(""),
		RunE: func(*cobra.Command, []string) error {
			var defaults []scene.State
			for _, s := range c.catalogue {
				state, err := s.Open("")
				if err != nil {
					return err
				}
				defaults = append(defaults, state)
			}
			return report.List(c.stdout, format, defaults)
		},
	}
	addFlag(cmd, param.Param{
		Name: "format", Help: "how to print", Value: param.Choice(&format, report.Table, report.JSON),
	})
	return cmd
}

func (c *cli) version() *cobra.Command {
	return &cobra.Command{
		Use: "version", Short: "Print the version", Args: refuseArguments(""),
		RunE: func(*cobra.Command, []string) error {
			_, err := fmt.Fprintln(c.stdout, "zigzag "+version())
			return err
		},
	}
}

// version is the module's, if the build knows it.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "v0.1.0-dev"
}

// mentions reports whether the command line has a word.
func (c *cli) mentions(word string) bool { return slices.Contains(c.args, word) }
