package theme

// A scheme is the colours of the dark or the light theme. The runs' hues follow
// Okabe and Ito's set for colour-blind viewers, and the ramp changes mostly in
// lightness, so that it needs no hue to be read.
type scheme struct {
	named    [firstRun]swatch
	runs     [runColours]swatch
	tints256 [runColours]uint8
	ramp     [3]uint32 // low, middle, high
	ramp256  [Bands]uint8
	// solid is the ramp of a surface in full light, and shadow what it darkens towards.
	solid  [3]uint32
	shadow uint32
}

var dark = scheme{
	named: [firstRun]swatch{
		Text:    {0xe6e9f0, 255, 15},
		Muted:   {0x969db2, 247, 7},
		Border:  {0x434a60, 239, 8},
		Accent:  {0xffb13d, 215, 11},
		Good:    {0x6fdc9c, 78, 10},
		Bad:     {0xff7b72, 210, 9},
		Guide:   {0xa9b4d6, 146, 7},
		Ghost:   {0x8b90a3, 245, 8},
		Paper:   {0x0f1117, 233, 0},
		Contour: {0x3a4a70, 60, 4},
		Shade:   {0x1b2947, 236, 0},
	},
	runs: [runColours]swatch{
		{0xffb13d, 215, 11}, {0x62d5ff, 81, 14}, {0xff8fd0, 212, 13}, {0x58e6a8, 85, 10},
		{0xf5ee6b, 228, 15}, {0xff7850, 203, 9}, {0xb9a5ff, 147, 12}, {0xf2f2f2, 255, 7},
	},
	tints256: [runColours]uint8{94, 24, 89, 22, 58, 52, 54, 240},
	ramp:     [3]uint32{0x080920, 0x1b3258, 0x39636b},
	ramp256:  [Bands]uint8{16, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242},
	solid:    [3]uint32{0x4157b8, 0x3f86b5, 0x6fc0b4},
	shadow:   0x0a0d1c,
}

var light = scheme{
	named: [firstRun]swatch{
		Text:    {0x1c2030, 234, 0},
		Muted:   {0x5c6478, 241, 8},
		Border:  {0xb9bfce, 250, 8},
		Accent:  {0xb84a00, 130, 1},
		Good:    {0x0a7a42, 28, 2},
		Bad:     {0xc4232b, 160, 1},
		Guide:   {0x4a5578, 60, 8},
		Ghost:   {0x7c8294, 244, 8},
		Paper:   {0xfcfcfa, 231, 15},
		Contour: {0xaab8d0, 146, 7},
		Shade:   {0xe1ebf2, 254, 15},
	},
	runs: [runColours]swatch{
		{0xc24400, 166, 1}, {0x0050b8, 26, 4}, {0xa8247c, 126, 5}, {0x00704c, 29, 2},
		{0x776400, 94, 3}, {0x007a8c, 30, 6}, {0x5b34c4, 56, 12}, {0x202020, 234, 0},
	},
	tints256: [runColours]uint8{223, 153, 225, 158, 229, 195, 183, 252},
	ramp:     [3]uint32{0xfffef4, 0xcfe6e0, 0x93b4d6},
	ramp256:  [Bands]uint8{231, 255, 255, 254, 254, 253, 253, 252, 251, 250, 249, 248},
	solid:    [3]uint32{0xfffbe2, 0xd5f0e2, 0xb4d4f5},
	shadow:   0x4a5a80,
}

func palette(look Look) (swatches [roles]swatch) {
	s, ink, paper := dark, swatch{0xffffff, 231, 15}, swatch{0x000000, 16, 0}
	if look.Light {
		s, ink, paper = light, paper, ink
	}
	if look.Projector { // a projector washes out greys, and bands must not compete with paths
		s.named[Border], s.named[Muted] = s.named[Muted], s.named[Text]
		s.named[Text], s.named[Guide], s.named[Paper] = ink, ink, paper
		for i, stop := range s.ramp {
			s.ramp[i] = blend(stop, paper.rgb, 0.25)
		}
	}
	copy(swatches[:], s.named[:])
	paper = s.named[Paper]
	for i, run := range s.runs {
		swatches[Run(i)] = run
		swatches[Tint(i)] = swatch{blend(run.rgb, paper.rgb, 0.68), s.tints256[i], paper.of16}
	}
	for i := range Bands {
		swatches[Band(i)] = swatch{along(s.ramp, float64(i)/(Bands-1)), s.ramp256[i], paper.of16}
	}
	const dimmest = 0.2 // the share of its own colour that a surface keeps in shadow
	for band := range LitBands {
		own := along(s.solid, float64(band)/(LitBands-1))
		for light := range Lights {
			rgb := blend(s.shadow, own, dimmest+(1-dimmest)*float64(light)/(Lights-1))
			swatches[Lit(band, light)] = swatch{rgb, greyOf(rgb), paper.of16}
		}
	}
	return swatches
}

// along is the colour a share of the way along a ramp.
func along(ramp [3]uint32, share float64) uint32 {
	stop := min(int(2*share), 1)
	return blend(ramp[stop], ramp[stop+1], 2*share-float64(stop))
}

// greyOf is the nearest in lightness of the 24 greys that end the palette of 256.
func greyOf(rgb uint32) uint8 {
	const firstGrey, darkest, step = 232, 8, 10
	luma := (3*int(rgb>>16&0xff) + 6*int(rgb>>8&0xff) + int(rgb&0xff)) / 10
	return uint8(firstGrey + min(max((luma-darkest+step/2)/step, 0), 23))
}

// blend goes a share of the way from one colour to another.
func blend(from, to uint32, share float64) (rgb uint32) {
	for shift := 0; shift < 24; shift += 8 {
		a, b := float64(from>>shift&0xff), float64(to>>shift&0xff)
		rgb |= uint32(a+share*(b-a)+0.5) << shift
	}
	return rgb
}
