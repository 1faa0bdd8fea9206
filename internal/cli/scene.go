package cli

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui"
)

// A verb is something to do with a scene: open it, run it, print a frame of it.
type verb struct {
	name, summary, example string
	// pictorial says that with no flags it shows the scene's first preset.
	pictorial bool
	// opensItself says that it applies the settings, and wants no state.
	opensItself bool
	// prepare declares the verb's own flags, and returns its action.
	prepare func(cmd *cobra.Command) func(request) error
}

// A request is a scene as the flags have set it.
type request struct {
	scene    *scene.Scene
	preset   string
	settings []param.Setting
	state    scene.State
	outlook  scene.Outlook
	look     lookFlags
}

// verbCommand is a verb's command, with a subcommand for each scene.
func (c *cli) verbCommand(v verb) *cobra.Command {
	cmd := &cobra.Command{
		Use: v.name + " SCENE", Short: v.summary, Example: v.example,
		Args: refuseArguments("scene"), RunE: needsSubcommand("scene"),
	}
	v.prepare(cmd) // so that its help lists the verb's own flags
	for _, s := range c.catalogue {
		cmd.AddCommand(c.sceneCommand(s, v))
	}
	return cmd
}

// sceneCommand applies a verb to a scene. Only a scene that the command line
// mentions gets its flags, which keeps the start quick.
func (c *cli) sceneCommand(s *scene.Scene, v verb) *cobra.Command {
	cmd := &cobra.Command{Use: s.Name, Short: s.Title, Args: refuseArguments(""), Run: func(*cobra.Command, []string) {}}
	if !c.mentions(s.Name) && s != c.catalogue[0] {
		return cmd
	}
	cmd.Long = describe(s)
	cmd.Flags().SortFlags = false
	r := &request{scene: s}
	defaults, err := s.Open("")
	if err != nil {
		cmd.RunE = func(*cobra.Command, []string) error { return err }
		return cmd
	}
	addFlag(cmd, param.Param{
		Name: "preset", Help: "an example to begin from; other flags override it",
		Value: param.Choice(&r.preset, s.PresetNames()...),
	})
	for _, p := range defaults.Declared() {
		p.Value = recorder{p.Value, p.Name, &r.settings}
		addFlag(cmd, p)
	}
	act := v.prepare(cmd)
	for _, p := range append(r.outlook.Params(), r.look.params()...) {
		addFlag(cmd, p)
		cmd.Flag(p.Name).Hidden = !v.pictorial // still taken, so that a copied command works under any verb
	}
	cmd.RunE = func(*cobra.Command, []string) error {
		if v.opensItself {
			return act(*r)
		}
		if v.pictorial && r.preset == "" && len(r.settings) == 0 {
			r.preset = s.Presets[0].Name
		}
		r.state, err = s.Open(r.preset, r.settings...)
		if err != nil {
			return err
		}
		return act(*r)
	}
	return cmd
}

func describe(s *scene.Scene) string {
	const (
		width     = 104
		nameWidth = 15
	)
	text := s.Title + "\n\n" + strings.Join(s.Idea, "\n\n")
	text += "\n\n  " + strings.Join(s.Formulas, "\n  ") + "\n\nPresets:"
	for _, preset := range s.Presets {
		text += "\n  " + preset.Name + strings.Repeat(" ", max(1, nameWidth-len(preset.Name))) + preset.Point
	}
	return spelled(ansi.Wordwrap(text, width, ""))
}

// A recorder notes a scene's flag for later, when all are applied as one change.
type recorder struct {
	param.Value
	name     string
	settings *[]param.Setting
}

func (r recorder) Set(text string) error {
	*r.settings = append(*r.settings, param.Setting{Name: r.name, Text: text})
	return nil
}

type flagValue struct{ param.Value }

func (f flagValue) Type() string { return string(f.Kind()) }

// addFlag makes a flag of a parameter, with its choices in the help and in completion.
func addFlag(cmd *cobra.Command, p param.Param) {
	value := p.Value
	if r, ok := value.(recorder); ok {
		value = r.Value
	}
	var choices []string
	if chooser, ok := value.(param.Chooser); ok {
		choices = chooser.Choices()
		p.Help += ": " + words.Or(choices)
	}
	cmd.Flags().Var(flagValue{p.Value}, p.Name, p.Help)
	if p.Value.Kind() != param.KindFile {
		complete := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
		_ = cmd.RegisterFlagCompletionFunc(p.Name, complete) // the flag is new
	}
}

// lookFlags override what is detected of the terminal. Empty means automatic.
type lookFlags struct {
	theme     string
	depth     theme.Depth
	tier      theme.Tier
	projector string
	graphics  tui.Graphics
}

const auto = "auto"

func (l *lookFlags) params() []param.Param {
	*l = lookFlags{auto, auto, auto, "normal", auto}
	return []param.Param{
		{Name: "theme", Help: "the colours", Value: param.Choice(&l.theme, auto, "dark", "light")},
		{
			Name: "look", Help: "projector has high contrast, heavy paths and fewer panels",
			Value: param.Choice(&l.projector, "normal", "projector"),
		},
		{
			Name: "color", Help: "how many colours",
			Value: param.Choice(&l.depth, auto, theme.TrueColour, theme.Colours256, theme.Colours16, theme.NoColour),
		},
		{
			Name: "glyphs", Help: "what the font can draw",
			Value: param.Choice(&l.tier, auto, theme.Braille, theme.Blocks, theme.ASCII),
		},
		{
			Name: "graphics", Help: "how the app draws plots",
			Value: param.Choice(&l.graphics, tui.AutoGraphics, tui.SixelGraphics, tui.KittyGraphics, tui.CellGraphics),
		},
	}
}

// over applies the flags to a detected look.
func (l lookFlags) over(look theme.Look) theme.Look {
	if l.theme != auto {
		look.Light = l.theme == "light"
	}
	if l.depth != auto {
		look.Depth = l.depth
	}
	if l.tier != auto {
		look.Tier = l.tier
	}
	look.Projector = l.projector == "projector"
	return look
}

func (c *cli) options(r request) tui.Options {
	look := tui.DetectLook()
	if !isTerminal(c.stdout) {
		look.Depth = theme.NoColour
	}
	graphics := r.look.graphics
	if graphics == auto && r.look.tier != auto { // glyphs are what cells are drawn with
		graphics = tui.CellGraphics
	}
	return tui.Options{
		Catalogue: c.catalogue, State: r.state, Outlook: r.outlook,
		Look: r.look.over(look), AskBackground: r.look.theme == auto, Graphics: graphics,
	}
}
