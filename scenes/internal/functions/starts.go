package functions

// TrialStarts are the values tried, in turn, for a start in a typed function's
// domain. They avoid 0 and ±1, where poles and symmetries usually are.
var TrialStarts = []float64{1.5, 0.4, -1.5, -0.4, 5, -5, 0.05, 40, 1000}
