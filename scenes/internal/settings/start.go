package settings

import (
	"fmt"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// StartParam declares --start.
func StartParam(field *[]float64) param.Param {
	return param.Param{
		Name: "start", Label: "start", Help: "the starting point, as a,b", Value: param.Numbers(field, nil),
	}
}

// SettleStart holds a start to a number of variables. One that was not given,
// and no longer fits, gives way to the usual one.
func SettleStart(start *[]float64, usual []float64, given param.Given) error {
	switch {
	case len(*start) == len(usual):
	case given.Has("start"):
		return param.Refuse("start", fmt.Sprintf("it has %s, but the problem has %s; give one for each",
			words.Plural(len(*start), "value"), words.Plural(len(usual), "variable")))
	default:
		*start = usual
	}
	return nil
}

// StartOr is the start that was given, if it fits, or else the usual one.
func StartOr(start, usual []float64) ([]float64, error) {
	if start == nil {
		return usual, nil
	}
	return start, SettleStart(&start, usual, param.Given{"start"})
}
