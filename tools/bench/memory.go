//go:build linux

package main

import (
	"fmt"
	"math/rand/v2"
	"time"

	"example.com/zigzag/scenes"
)

// These keys open the menu, and in it the next scene or the first.
const nextScene, firstScene = "\t\x1b[B\r", "\t\x1b[H\r"

// soakKey is a key at random, or now and then those that go on to another scene.
func soakKey(presses int) string {
	const pressesPerScene = 100
	if (presses+1)%pressesPerScene != 0 {
		keys := []string{right, right, left, left, " ", "v", "p"}
		return keys[rand.N(len(keys))]
	}
	if visited := (presses + 1) / pressesPerScene; visited%len(scenes.Catalogue()) == 0 {
		return firstScene
	}
	return nextScene
}

// memory shares the soak among the usual screen, the largest that is drawn pixel for pixel, and one of 4K.
func (b bench) memory() error {
	screens := []screen{cells, sixel, {192, 54, "sixel"}, {384, 108, "kitty"}}
	for _, s := range screens {
		if err := b.watchMemory(s, b.soak/time.Duration(len(screens))); err != nil {
			return err
		}
	}
	return nil
}

// watchMemory plays and adjusts, and goes round the scenes and their presets.
func (b bench) watchMemory(s screen, soak time.Duration) error {
	a, err := start(b.binary, s)
	if err != nil {
		return err
	}
	defer a.stop()
	fmt.Printf("resident MB at %d×%d in %s, the most in each tenth of %v:", s.columns, s.rows, s.graphics, soak)
	presses := 0
	for range 10 {
		most := 0.0
		for end := time.Now().Add(soak / 10); time.Now().Before(end); presses++ {
			if _, err := a.tty.WriteString(soakKey(presses)); err != nil {
				return err
			}
			time.Sleep(keyGap)
			most = max(most, a.resident())
		}
		fmt.Printf(" %.0f", most)
	}
	fmt.Println()
	return nil
}
