package terminal

import (
	"bytes"
	"image"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

var (
	someKeys    = []string{"\x1b[<32;110;9M", "\x1b[1;2C", "\x1bOA", "\x1b[M !!", "\x1b[[A", "\x1b[7$", "é", "😀", "\x1b[200~", "q"}
	someReplies = []string{
		"\x1b]11;rgb:ffff/ffff/dddd\x1b\\", "\x1b]11;rgb:0/0/0\a", "\x1bP>|XTerm(379)\x1b\\", "\x1b_Gi=31;OK\x1b\\",
		"\x1b[6;20;10t", "\x1b[?1;0;1024S", "\x1b[?2;3S", "\x1b[?63;1;4c", "\x1b[0n",
	}
)

func (s *splitter) typed() string { return string(bytes.Join(s.keys, []byte("|"))) }

func TestKeysAndRepliesArePartedHoweverTheyAreCut(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var s splitter
		var input, keys string
		var replies []string
		for range 6 {
			key, reply := someKeys[random.IntN(len(someKeys))], someReplies[random.IntN(len(someReplies))]
			input += key + reply
			keys += "|" + key
			replies = append(replies, reply)
		}
		for rest := input; rest != ""; {
			n := 1 + random.IntN(min(len(rest), 9))
			s.feed([]byte(rest[:n]))
			rest = rest[n:]
		}
		if s.typed() != keys[1:] || !slices.Equal(s.replies, replies) || len(s.held) > 0 {
			t.Fatalf("%q gave the keys %q and the replies %q", input, s.typed(), s.replies)
		}
	}
}

func TestPauses(t *testing.T) {
	const pause = ""
	for _, c := range []struct {
		reads []string
		want  string
	}{
		{[]string{"\x1b", pause, "]11;rgb:0/0/0\a."}, "\x1b|."},
		{[]string{"\x1b", pause, "]", pause, "q"}, "\x1b|]|q"},
		{[]string{"\x1b", pause, "[", "]"}, "\x1b|[]"},
		{[]string{"\x1b", pause, "\x1b[A"}, "\x1b|\x1b[A"},
		{[]string{"\x1b", "q"}, "\x1b|q"},
		{[]string{"\x1b", "\x1b[0n"}, "\x1b"},
		{[]string{"\x1bb", "\x1b]", pause}, "\x1bb|\x1b]"},
		{[]string{"\x1b]11;rg", pause, "q"}, "q"},
		{[]string{"\x1b]11;rg\x03"}, "\x03"},
		{[]string{"\xc3", pause, "q"}, "q"},
		{[]string{"\x1bOH\x1bO", "F"}, "\x1b[H|\x1b[F"},
	} {
		var s splitter
		for _, read := range c.reads {
			if read == pause {
				s.giveUp(true)
			} else {
				s.feed([]byte(read))
			}
		}
		if s.typed() != c.want {
			t.Errorf("%q typed %q, want %q", c.reads, s.typed(), c.want)
		}
	}
}

func TestNoiseIsNeverHeldOrPassedOnWithoutBound(t *testing.T) {
	random, alphabet := rand.New(rand.NewPCG(3, 4)), []byte("\x1b\x1b[]P_GO1;?M\\\a\xf0\x9fc")
	var s splitter
	var facts Facts
	for range 50_000 {
		s.feed(bytes.Repeat([]byte{alphabet[random.IntN(len(alphabet))]}, 1+random.IntN(20)/19*400))
		if len(s.held) > 0 && random.IntN(9) == 0 {
			s.giveUp(random.IntN(2) == 0)
		}
		for _, reply := range s.replies {
			facts.learn(reply)
		}
		if len(s.held) > 255 || slices.ContainsFunc(s.keys, func(key []byte) bool { return len(key) == 0 || len(key) > 255 }) {
			t.Fatalf("it holds %q, and typed %q", s.held, s.keys)
		}
		s.keys, s.replies = nil, nil
	}
}

func TestWhatRepliesSay(t *testing.T) {
	for reply, want := range map[string]Facts{
		"\x1b]11;rgb:ffff/ffff/dddd\x1b\\": {Background: Light},
		"\x1b]11;rgba:1e/1e/2e/ff\a":       {Background: Dark},
		"\x1bP>|kitty(0.26.5)\x1b\\":       {Name: "kitty(0.26.5)"},
		"\x1b_Gi=31;OK\x1b\\":              {Kitty: true},
		"\x1b_Gi=31;ENOTSUPPORTED\x1b\\":   {},
		"\x1b[?63;1;2;4;6c":                {Sixel: true},
		"\x1b[?4;6c":                       {},
		"\x1b[?64;14;42c":                  {},
		"\x1b[?1;0;16S":                    {Colours: 16},
		"\x1b[?1;3;0S":                     {},
		"\x1b[?2;0;1000;720S":              {Largest: image.Pt(1000, 720)},
		"\x1b[6;19;10t":                    {Cell: image.Pt(10, 19)},
		"\x1b[6;0;0t":                      {},
		"\x1b[6;99999999999999999999;9t":   {},
	} {
		var got Facts
		got.learn(reply)
		if got != want {
			t.Errorf("%q says %+v", reply, got)
		}
	}
}

func TestPace(t *testing.T) {
	now, p := time.Unix(1, 0), pace{answers: true}
	p.sent(window/2, now)
	if p.delay(now) != 0 {
		t.Error("a small frame holds up the next")
	}
	p.sent(window/2, now)
	first := p.delay(now)
	if first == 0 {
		t.Error("a full window does not")
	}
	p.answered(now)
	p.sent(window/2, now)
	if p.delay(now.Add(first)) != 0 || p.answers {
		t.Error("it waits for ever")
	}
	now = now.Add(2 * first)
	p.answered(now)
	p.sent(window, now)
	if !p.answers || p.delay(now) <= 2*first {
		t.Errorf("after an answer that took %v, it waits %v", 2*first, p.delay(now))
	}
}
