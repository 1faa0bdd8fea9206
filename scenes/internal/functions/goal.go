package functions

// A Goal is what is sought of a function.
type Goal string

// The goals.
const (
	Root Goal = "root"
	Min  Goal = "min"
	Max  Goal = "max"
)
