package theme

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Tier is how much a terminal's font can draw.
type Tier string

// The tiers.
const (
	Braille Tier = "braille" // paths in braille dots, maps in quadrant blocks
	Blocks  Tier = "blocks"  // both in quadrant blocks
	ASCII   Tier = "ascii"   // nothing but ASCII
)

// Glyphs turn text into what a tier can show.
type Glyphs struct{ ascii bool }

func glyphs(tier Tier) Glyphs { return Glyphs{tier == ASCII} }

var markers = []rune("●◆▲■▼★✚✖◀▶◉")

// Marker is the shape that tells a run apart without colour.
func Marker(run int) rune { return markers[run%len(markers)] }

// Glyph is the one character that stands for r in a picture.
func (g Glyphs) Glyph(r rune) rune {
	if !g.ascii || r < utf8.RuneSelf {
		return r
	}
	return rune((spell(r) + " ")[0])
}

// Spell writes text in the tier's characters. In ASCII it may grow longer.
func (g Glyphs) Spell(text string) string {
	if !g.ascii {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf {
			out.WriteRune(r)
		} else {
			out.WriteString(spell(r))
		}
	}
	return out.String()
}

func spell(r rune) string {
	switch spelling, ok := spellings[r]; {
	case ok:
		return spelling
	case unicode.IsMark(r): // the letter that it sits on stands for both
		return ""
	case r >= '₀' && r <= '₉':
		return string('0' + r - '₀')
	case r >= '▀' && r <= '▟' || unicode.Is(unicode.Braille, r):
		return "#"
	}
	return "?"
}

var spellings = map[rune]string{
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'ε': "eps", 'η': "eta", 'θ': "theta", 'κ': "kappa", 'λ': "lambda", 'μ': "mu",
	'π': "pi", 'ρ': "rho", 'σ': "sigma", 'χ': "chi", 'ω': "omega", 'Δ': "d", 'Σ': "Sum", 'Π': "Prod", 'Γ': "Gamma",
	'∇': "grad ", '∞': "inf", '√': "sqrt", '½': "1/2", '°': " deg", '′': "'", '″': "''", 'á': "a", 'ℓ': "l",
	'⁰': "^0", '¹': "1", '²': "^2", '³': "^3", '⁴': "^4", '⁻': "^-", 'ᵀ': "^T ", 'ᵏ': "^k", 'ᵖ': "^p", 'ᵅ': "^alpha",
	'ᵢ': "_i", 'ⱼ': "_j", 'ₖ': "_k", 'ₘ': "_m", 'ₙ': "_n", 'ₜ': "_t", '₊': "+", '₋': "-",
	'−': "-", '–': "-", '×': "x", '·': "*", '≈': "~", '≤': "<=", '≥': ">=", '≠': "!=", '±': "+-", '…': "...", '§': "s.",
	'←': "<-", '→': "->", '↑': "^", '↓': "v", '‹': "<", '›': ">", '▸': ">", '◂': "<", '▴': "^", '▾': "v", '•': "*",
	'✓': "+", '✗': "x", '❚': "|",
	'●': "@", '▪': "-", '◆': "%", '▲': "A", '■': "H", '▼': "V", '★': "*", '✚': "+", '✖': "X", '◀': "<", '▶': ">", '◉': "Q",
	'○': "o", '◇': "o", '∙': ".",
	'─': "-", '━': "=", '│': "|", '╭': "+", '╮': "+", '╰': "+", '╯': "+", '┬': "+", '┴': "+", '├': "+", '┤': "+",
	'↗': "/", '↙': "/", '↘': `\`, '↖': `\`, '╌': "-", '░': ".", '╱': "/", '┄': "..",
}
