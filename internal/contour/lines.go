package contour

import "example.com/zigzag/internal/figure"

// square is the corners of one cell of a grid, clockwise from its top left.
var square = [4]figure.Point{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}}

// Lines are the pieces of the contour lines, found by marching squares. Their
// ends are in shares of the view's width and height, from its top left.
func (m *Map) Lines() (pieces [][2]figure.Point) {
	g, s := m.Grid, m.Scale
	for row := range g.Rows - 1 {
		upper, lower := g.Row(row), g.Row(row+1)
		for column := range g.Columns - 1 {
			corners := [4]float64{upper[column], upper[column+1], lower[column+1], lower[column]}
			for _, level := range s.Levels {
				points, count := crossings(corners, level)
				for i := 1; i < count; i += 2 {
					from, to := g.share(column, row, points[i-1]), g.share(column, row, points[i])
					pieces = append(pieces, [2]figure.Point{from, to})
				}
			}
		}
	}
	return pieces
}

// crossings are where the sides of a cell meet a level.
func crossings(corners [4]float64, level float64) (points [4]figure.Point, count int) {
	for i, from := range corners {
		next := (i + 1) % len(corners)
		to := corners[next]
		if (from > level) == (to > level) {
			continue
		}
		if share := (level - from) / (to - from); share >= 0 && share <= 1 {
			points[count] = square[i].Towards(square[next], share)
			count++
		}
	}
	return points, count
}

func (g *Grid) share(column, row int, within figure.Point) figure.Point {
	return figure.Point{
		X: (float64(column) + within.X) / float64(g.Columns-1),
		Y: (float64(row) + within.Y) / float64(g.Rows-1),
	}
}
