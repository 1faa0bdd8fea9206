// Package scenes holds zigzag's scenes: for each, its parameters, presets, runs,
// figures, readouts and captions. They give out plain data, never cells.
package scenes

import "example.com/zigzag/internal/scene"

// The topics, in the order of the menu.
const (
	topicStart  = "Start here"
	topicBlocks = "Block methods"
	topicData   = "Real data"
	topicTuning = "Tune and race"
)

// Catalogue lists the scenes, by topic.
func Catalogue() scene.Catalogue {
	return scene.Catalogue{
		&valleyScene,
		&cycleScene,
		&rootsScene,
		&simplexScene,
		&orderingScene,
		&directionsScene,
		&sinksScene,
		&stuckScene,
		&gainScene,
		&raceScene,
		&mleScene,
		&fitScene,
		&lassoScene,
		&glassoScene,
		&convexScene,
		&swampScene,
		&statespaceScene,
	}
}
