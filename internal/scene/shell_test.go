package scene

import "testing"

func TestEachShellHasItsOwnQuotes(t *testing.T) {
	for _, c := range []struct{ text, sh, cmd string }{
		{"1,-2.5", "1,-2.5", "1,-2.5"},
		{"", "''", `""`},
		{"x^2 + |y|", "'x^2 + |y|'", `"x^2 + |y|"`},
		{"it's", `'it'\''s'`, `"it's"`},
		{`C:\data\a.csv`, `'C:\data\a.csv'`, `C:\data\a.csv`},
		{`my data\`, `'my data\'`, `"my data\\"`},
		{"%PATH% up", "'%PATH% up'", `^%"PATH"^%" up"`},
		{`5" & up`, `'5" & up'`, `"5"\^"" & up"`},
	} {
		if sh, cmd := shellWord(c.text, "linux"), shellWord(c.text, "windows"); sh != c.sh || cmd != c.cmd {
			t.Errorf("%s is quoted as %s and %s, want %s and %s", c.text, sh, cmd, c.sh, c.cmd)
		}
	}
}
