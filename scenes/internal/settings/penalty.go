package settings

import "example.com/zigzag/internal/param"

// LambdaParam declares --lambda, with the ends of its slider.
func LambdaParam(field *float64, from, to float64) param.Param {
	return param.Param{
		Name: "lambda", Label: "λ penalty", Help: "the weight of the penalty",
		Value: param.Number(field, param.Range{From: from, To: to, Log: true, Allow: param.AtLeast(0)}),
	}
}
