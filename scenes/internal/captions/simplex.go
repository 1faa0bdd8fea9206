package captions

import (
	"fmt"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// SimplexMove describes step i of Nelder–Mead.
func SimplexMove(t *sim.Trace, i int) string {
	switch t.Move(i) {
	case sim.MoveStart:
		return fmt.Sprintf(
			"Starts with the vertices ranked: the best, 1, is %s, where f = %s.", words.Point(t.X(i)), words.Number(t.F(i)),
		)
	case sim.MoveReflect:
		if len(t.Probes(i, sim.Refused)) > 0 {
			return "Reflect: the best point yet, and going further out did no better."
		}
		return "Reflect: the worst vertex flips through the centroid, to a middling value."
	case sim.MoveExpand:
		return "Expand: the reflection was the best yet, and further out was better still."
	case sim.MoveContractOutside:
		return "Contract outside: the reflection beat only the worst, so it stops short."
	case sim.MoveContractInside:
		return "Contract inside: the reflection was worst of all, so it draws back."
	default:
		return "Shrink: nothing on the line helped, so every vertex moves towards the best."
	}
}
