package settings

import (
	"slices"

	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/functions"
)

// typedFunction is the name under which a user's formula stands among the functions.
const typedFunction = "formula"

func functionNames(list []functions.Function) []string {
	names := make([]string, len(list))
	for i, f := range list {
		names[i] = f.Name
	}
	return names
}

// A FunctionChoice is the --function or --formula of a scene.
type FunctionChoice struct {
	Offered []functions.Function
	Name    string
	// Typed is the user's formula. It is kept while another function is tried.
	Typed   string
	Formula *formula.Formula
}

// Params declares --function and --formula.
func (c *FunctionChoice) Params() []param.Param {
	names := functionNames(c.Offered)
	if c.Typed != "" {
		names = append(names, typedFunction)
	}
	text := ""
	if c.IsTyped() {
		text = c.Typed
	}
	return []param.Param{
		{
			Name: "function", Label: "function", Help: "a built-in function", Implied: c.IsTyped(),
			Value: param.Choice(&c.Name, names...),
		},
		{Name: "formula", Label: "formula", Help: "your own function, such as 'x^2 + sin(3x)'", Value: param.Custom{
			Of: param.KindText, Text: text, Read: func(text string) error {
				read, err := formula.Parse(text)
				if err == nil {
					c.Typed = text
					c.Formula = read
				}
				return err
			},
		}},
	}
}

// IsTyped reports whether the user's formula is the function.
func (c *FunctionChoice) IsTyped() bool { return c.Name == typedFunction }

// Function is the function's entry. For a typed one it has only a name and a text.
func (c *FunctionChoice) Function() functions.Function {
	if i := slices.Index(functionNames(c.Offered), c.Name); i >= 0 {
		return c.Offered[i]
	}
	return functions.Function{Name: typedFunction, Text: c.Typed}
}

// Settle reads the function if it has changed, and reports whether it has.
func (c *FunctionChoice) Settle(given param.Given) (changed bool, err error) {
	if given.Has("formula") {
		if given.Has("function") && !c.IsTyped() {
			return false, param.Refuse("formula", "--function gives the function too; use one of them")
		}
		c.Name = typedFunction
		return true, nil
	}
	if given != nil && !given.Has("function") {
		return false, nil
	}
	if f := c.Function(); f.Native == nil && f.Name != "quadratic" {
		c.Formula, err = formula.Parse(f.Text)
	}
	return true, err
}

// Reading is the function as it is shown: a typed one as it was read.
func (c *FunctionChoice) Reading() string {
	if text := c.Function().Text; text != "" && !c.IsTyped() {
		return text
	}
	return c.Formula.String()
}
