// Package export draws a scene's figures as a picture for a paper or a slide.
package export

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/textfile"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// The limits on a picture's sides, in pixels.
const (
	MinWidth   = 200
	MinHeight  = 120
	MaxSide    = 6000
	maxGIFSide = 2000
)

// A Request is a picture to make.
type Request struct {
	State   scene.State
	Outlook scene.Outlook
	Look    theme.Look
	Path    string
	Replace bool
	// Width and Height are in pixels, or points for SVG and PDF. They are 0 for the usual size.
	Width, Height int
	// Speed is a GIF's steps a second, or 0 to suit the run.
	Speed float64
}

func (r *Request) ending() string { return strings.ToLower(filepath.Ext(r.Path)) }

// IsAnimation reports whether the picture is a GIF.
func (r *Request) IsAnimation() bool { return r.ending() == ".gif" }

// Check says what is wrong with the request, before any work is done.
func (r *Request) Check() error {
	switch r.ending() {
	case ".png", ".svg", ".pdf":
	case ".gif":
		if max(r.Width, r.Height) > maxGIFSide {
			return param.Refuse("size", "that is too large for a GIF; give at most 2000x2000")
		}
	default:
		name := words.Quote(filepath.Base(r.Path))
		return param.Refuse("output", name+" has no ending that zigzag writes; end it with .png, .svg, .pdf or .gif")
	}
	switch err := textfile.Check(r.Path, r.Replace); {
	case errors.Is(err, textfile.ErrExists):
		return &param.Error{Flag: "output", Err: fmt.Errorf("%w; choose another name, or replace it with --force", err)}
	case err != nil:
		return &param.Error{Flag: "output", Err: fmt.Errorf("%w; choose another place", err)}
	}
	return nil
}

// Write computes the scene afresh, draws it and writes the file. It reports its
// progress through the context.
func (r *Request) Write(ctx context.Context) error {
	if err := r.Check(); err != nil {
		return err
	}
	result, err := r.State.Compute(ctx)
	if err != nil {
		return err
	}
	if err := cmp.Or(r.Outlook.Check(result), result.Finish(ctx, true)); err != nil {
		return err
	}
	ghost, err := r.Outlook.ComputeGhost(ctx, r.State)
	if err == nil && ghost != nil {
		err = ghost.Result.Finish(ctx, false)
	}
	if err != nil {
		return err
	}
	data, err := r.encode(ctx, result, ghost)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return err
	}
	return textfile.Write(r.Path, data, r.Replace)
}

func (r *Request) encode(ctx context.Context, result *scene.Result, ghost *scene.Ghost) ([]byte, error) {
	width, height := cmp.Or(r.Width, 1600), cmp.Or(r.Height, 900)
	if r.IsAnimation() {
		width, height = cmp.Or(r.Width, 960), cmp.Or(r.Height, 540)
	}
	p, cursor := newPage(r, result, width, height), r.Outlook.Cursor(result)
	p.ghost = ghost
	var out bytes.Buffer
	var err error
	switch r.ending() {
	case ".gif":
		err = p.writeGIF(ctx, &out, cursor, r.Speed)
	case ".png":
		err = p.writePNG(ctx, &out, cursor)
	case ".pdf":
		err = p.writePDF(ctx, &out, cursor)
	case ".svg":
		err = p.writeSVG(ctx, &out, cursor)
	}
	return out.Bytes(), err
}
