package display

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"

	"example.com/zigzag/tui/internal/canvas"
)

// A kittyEncoder sends paletted PNGs by kitty's graphics protocol. Every command
// has q=2, so that the terminal does not answer it.
type kittyEncoder struct {
	// Ids that have been deleted are used again, so there are never more than one screen needs.
	free   []int
	issued int

	file    bytes.Buffer
	scratch *png.EncoderBuffer
}

const (
	// firstID keeps clear of the small numbers that other programs' images tend to have.
	firstID = 7_000_000
	// chunkSize is the most that one command may carry: 4096 bytes, in base 64.
	chunkSize = 3072
)

func (e *kittyEncoder) newID() int {
	if len(e.free) == 0 {
		e.issued++
		return firstID + e.issued
	}
	id := e.free[len(e.free)-1]
	e.free = e.free[:len(e.free)-1]
	return id
}

// appendDeletions removes images from the screen and from the terminal's memory.
func (e *kittyEncoder) appendDeletions(out []byte, ids []int) []byte {
	for _, id := range ids {
		out = fmt.Appendf(out, "\x1b_Ga=d,d=I,i=%d,q=2\x1b\\", id)
	}
	e.free = append(e.free, ids...)
	return out
}

// appendImage puts a picture at the cursor, stretched over an area, in place of the last with its id.
func (e *kittyEncoder) appendImage(out []byte, id int, picture *image.Paletted, over canvas.Area) []byte {
	e.file.Reset()
	encoder := png.Encoder{CompressionLevel: png.BestSpeed, BufferPool: e}
	_ = encoder.Encode(&e.file, picture) // it fails only for an empty picture or palette
	out = fmt.Appendf(out, "\x1b_Ga=T,f=100,i=%d,p=1,c=%d,r=%d,C=1,", id, over.W, over.H)
	for e.file.Len() > chunkSize {
		out = base64.StdEncoding.AppendEncode(append(out, "q=2,m=1;"...), e.file.Next(chunkSize))
		out = append(out, "\x1b\\\x1b_G"...)
	}
	out = base64.StdEncoding.AppendEncode(append(out, "q=2,m=0;"...), e.file.Bytes())
	return append(out, "\x1b\\"...)
}

// Get and Put keep the PNG encoder's compressor, which is large, from one tile to the next.
func (e *kittyEncoder) Get() *png.EncoderBuffer        { return e.scratch }
func (e *kittyEncoder) Put(scratch *png.EncoderBuffer) { e.scratch = scratch }
