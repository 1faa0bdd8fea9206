package ordering

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
)

func (c *orderRace) caption(run, i int) string {
	t := c.Runs[run]
	if i == 0 || t.Block(i) == 0 || c.Problem.Blocks() > mostOffers {
		return captions.ValleyStep(c.Problem, t.Trace, i)
	}
	_, advances := c.offers(t.X(i - 1))
	block := captions.BlockName("x", t.Block(i))
	taken := advances[t.Block(i)-1]
	best := floats.MaxIdx(advances)
	went := words.Brief(math.Abs(taken)) + " down the valley"
	if math.Abs(taken) < sameOffer*math.Abs(advances[best]) {
		went = "nowhere"
	} else if taken < 0 {
		went = words.Brief(-taken) + " up the valley"
	}
	if advances[best] <= taken+sameOffer*math.Abs(taken) {
		return fmt.Sprintf("Took %s and went %s, as far as any block could.", block, went)
	}
	return fmt.Sprintf(
		"Took %s and went %s; %s would have gone %s down.",
		block, went, captions.Variable("x", best), words.Brief(advances[best]),
	)
}
