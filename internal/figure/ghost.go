package figure

import (
	"slices"

	"example.com/zigzag/theme"
)

// AddGhost puts another plot's trails just behind this one's, and names the one in
// front. Where the two have the same facets, each gets its own.
func (p *Plot) AddGhost(old *Plot, label string) {
	shared := ghosts(old.Marks)
	p.Facets = slices.Clone(p.Facets)
	for i, facet := range old.Facets {
		if len(old.Facets) == len(p.Facets) {
			p.Facets[i].Marks = behind(p.Facets[i].Marks, named(ghosts(facet.Marks), label))
		} else {
			shared = append(shared, ghosts(facet.Marks)...)
		}
	}
	p.Behind(named(shared, label))
}

// ghosts are the trails among some marks, in the ghost's colour.
func ghosts(marks []Mark) (paths []Path) {
	for _, mark := range marks {
		if path, ok := mark.(Path); ok && path.Trail {
			paths = append(paths, Path{Len: path.Len, At: path.At, Ink: theme.Ghost, Trail: true})
		}
	}
	return paths
}

// named are some paths, of which the last has a label.
func named(paths []Path, label string) (marks []Mark) {
	for i, path := range paths {
		if i == len(paths)-1 {
			path.Label = label
		}
		marks = append(marks, path)
	}
	return marks
}
