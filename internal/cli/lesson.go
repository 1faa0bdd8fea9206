package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/tui"
)

// maxStops is more than the largest lesson file can hold.
const maxStops = 100_000

func (c *cli) lesson() *cobra.Command {
	var r request
	var checkOnly bool
	stop := 1
	cmd := &cobra.Command{
		Use: "lesson [NAME|FILE]", Short: "Present a lesson; with no name, list the built-in ones",
		Long:    "Present a lesson. PageDown and PageUp move between its stops, and r returns to the script.",
		Example: "  zigzag lesson zigzag --look projector\n  zigzag lesson week3.toml --check",
		Args: func(cmd *cobra.Command, args []string) error {
			afterName := args[min(len(args), 1):]
			return refuseArguments("")(cmd, afterName)
		},
		ValidArgsFunction: cobra.FixedCompletions(lesson.Names(), cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return c.listLessons()
			}
			bar := c.progressBar("checking")
			l, err := lesson.Open(scene.WithProgress(cmd.Context(), bar.show), args[0], c.catalogue)
			bar.clear()
			switch {
			case err != nil:
				return err
			case stop > len(l.Stops):
				return param.Refuse("stop", "the lesson has only "+words.Plural(len(l.Stops), "stop")+"; give at most that")
			case checkOnly:
				return c.outline(l)
			}
			if err := c.needTerminal(l.Stops[0].State.Scene.Name); err != nil {
				return err
			}
			options := c.options(r)
			options.Lesson, options.Stop = l, stop-1
			return tui.Run(options)
		},
	}
	cmd.Flags().SortFlags = false
	addFlag(cmd, param.Param{
		Name: "stop", Help: "the stop to begin at", Value: param.Integer(&stop, 1, maxStops, param.Range{}),
	})
	cmd.Flags().BoolVar(&checkOnly, "check", false, "check the lesson and list its stops, without opening it")
	for _, p := range r.look.params() {
		addFlag(cmd, p)
	}
	return cmd
}

func (c *cli) listLessons() error {
	lessons, err := lesson.BuiltIn(c.catalogue)
	if err != nil {
		return err
	}
	text := ""
	for _, l := range lessons {
		text += fmt.Sprintf("%-10s%s (%s)\n", l.Name, l.Title, words.Plural(len(l.Stops), "stop"))
	}
	_, err = fmt.Fprint(c.stdout, text)
	return err
}

func (c *cli) outline(l *lesson.Lesson) error {
	text := words.Clean(l.Title) + "\n"
	for i, stop := range l.Stops {
		text += fmt.Sprintf("%3d  %-11s %s\n", i+1, stop.State.Scene.Name, stop.Title)
	}
	_, err := fmt.Fprint(c.stdout, spelled(text))
	return err
}
