// Package scenes is the catalogue of zigzag's scenes. Each has a folder under
// internal, with its parameters, presets, runs, figures, readouts and captions.
// They give out plain data, never cells.
package scenes

import (
	"slices"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/convex"
	"example.com/zigzag/scenes/internal/cycle"
	"example.com/zigzag/scenes/internal/directions"
	"example.com/zigzag/scenes/internal/fit"
	"example.com/zigzag/scenes/internal/gain"
	"example.com/zigzag/scenes/internal/glasso"
	"example.com/zigzag/scenes/internal/lasso"
	"example.com/zigzag/scenes/internal/mle"
	"example.com/zigzag/scenes/internal/ordering"
	"example.com/zigzag/scenes/internal/race"
	"example.com/zigzag/scenes/internal/roots"
	"example.com/zigzag/scenes/internal/simplex"
	"example.com/zigzag/scenes/internal/sinks"
	"example.com/zigzag/scenes/internal/statespace"
	"example.com/zigzag/scenes/internal/stuck"
	"example.com/zigzag/scenes/internal/swamp"
	"example.com/zigzag/scenes/internal/valley"
)

var catalogue = slices.Concat(
	topic("Start here", valley.Scene, cycle.Scene, roots.Scene, simplex.Scene),
	topic("Block methods", ordering.Scene, directions.Scene, sinks.Scene, stuck.Scene),
	topic("Tune and race", gain.Scene, race.Scene),
	topic("Real data", mle.Scene, fit.Scene, lasso.Scene, glasso.Scene, convex.Scene, swamp.Scene, statespace.Scene),
)

// Catalogue lists the scenes, by topic.
func Catalogue() scene.Catalogue { return slices.Clone(catalogue) }

// topic puts some scenes under a heading of the menu.
func topic(heading string, scenes ...scene.Scene) scene.Catalogue {
	list := make(scene.Catalogue, len(scenes))
	for i, s := range scenes {
		s.Topic = heading
		list[i] = &s
	}
	return list
}
