package table

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func selected(text string, o Options, names ...string) (*Selection, error) {
	t, err := Read(context.Background(), []byte(text), o)
	if err != nil {
		return nil, err
	}
	columns := make([]int, len(names))
	for i, name := range names {
		columns[i], err = t.Find(name)
		if err != nil {
			return nil, err
		}
	}
	return t.Select(columns...)
}

func utf16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

func TestEverySavedFormReadsTheSame(t *testing.T) {
	const clean = "x,y\n1.5,-2\n2.25,1200\n3,0.5\n"
	for name, text := range map[string]string{
		"clean":            clean,
		"mark and CRLF":    "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"UTF-16 LE":        utf16(strings.ReplaceAll(clean, ",", "\t"), unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 BE, bare":  utf16(clean, unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252":     "x;y;caf\xe9\n1,5;-2;\xe4\n2,25;1200;b\n3;0,5;c\n",
		"quoted commas":    "\"X\",\"Y\"\n\"1,5\",\"-2\"\n\"2,25\",\"1200\"\n\"3\",\"0,5\"\n",
		"spaces":           "# x y\n  1.5   -2 \n 2.25 1.2E3\n\n3\t.5\n",
		"spaces, commas":   "x y\n1,5 -2\n2,25 1200\n3 0,5\n",
		"titles":           "sep=;\nResults, 2024;\n;\nx;y\n1,5;−2\n;\n2,25;1.200,0\n3;0,5\n;\n",
		"no header":        "1.5,-2\n2.25,1200\n3,0.5",
		"title, no header": "Run 7\n1.5,-2\n2.25,1200\n3,0.5",
		"units":            "x,y\n(s),(m)\n1.5,-2\n2.25,1200\n3,0.5\n",
		"other columns":    ",note,y,day,x,\n0,\"two\nlines\",-2,2024-01-02,1.5,\n1,5\" pipe,1200,2024-01-03,2.25,\n2,#REF!,0.5,,3,\n",
		"thousands":        "x,y\n1.5,-2\n2.25,\"1,200.0\"\n3,0.5\n",
		"spaced thousands": "x;y\n1,5;-2\n2,25;1\u00a0200\n3;0,5\n",
		"gaps":             "x,y\nNA,7\n1.5,-2\n9,\n2.25,1200\n#N/A,1\n3,0.5\n4\n",
	} {
		s, err := selected(text, Options{Several: true}, "x", "y")
		if err != nil || !slices.Equal(s.Columns[0], []float64{1.5, 2.25, 3}) || !slices.Equal(s.Columns[1], []float64{-2, 1200, 0.5}) {
			t.Errorf("%s: %+v, %v", name, s, err)
		} else if want := map[string]int{"gaps": 4}[name]; s.Dropped != want {
			t.Errorf("%s: dropped %d rows, want %d", name, s.Dropped, want)
		}
	}
}

func TestOneColumn(t *testing.T) {
	for _, c := range []struct {
		text string
		mark Mark
		want []float64
	}{
		{"hours\n2,5\n3,125\n4\n", Auto, []float64{2.5, 3.125, 4}},
		{"hours\n2,5\n3,75\n", Auto, []float64{2.5, 3.75}},
		{"2,5\n3,75\n", Comma, []float64{2.5, 3.75}},
		{"Lifetimes\n\nhours to fail\n2.448\n3.044\n", Auto, []float64{2.448, 3.044}},
		{"n\n\"1,234\"\n\"2,500\"\n", Point, []float64{1234, 2500}},
		{"7", Auto, []float64{7}},
	} {
		if s, err := selected(c.text, Options{Decimal: c.mark}, "1"); err != nil || !slices.Equal(s.Columns[0], c.want) {
			t.Errorf("%q: %+v, %v", c.text, s, err)
		}
	}
}

func TestWhatCouldBeMisreadIsRefusedByRowAndColumn(t *testing.T) {
	for text, want := range map[string]string{
		"x,y\n1,2\n3,abc\n4,5\n":                 `row 3, column "y": "abc" is no number`,
		"x,y\nabc,2\n3,4\n4,5\n":                 `row 2, column "x"`,
		"x,y\n1,inf\n3,4\n4,5\n":                 `row 2, column "y"`,
		"x,y\n1,5%\n3,4\n4,5\n":                  `row 2, column "y"`,
		"x,y\n1,2\n3,0x10\n4,5\n":                `row 3, column "y"`,
		"y\n#DIV/0!\n3\n4\n":                     `row 2, column "y"`,
		"y\nabout 2.5\n3\n4\n":                   `row 2, column "y"`,
		"x\ty\n1\t1,234\n2\t2,500\n":             `row 2, column "y": "1,234" could have`,
		"x;y\n1;1.234\n2;2.500\n":                `row 2, column "y": "1.234" could have`,
		"x;y\n1;1,5\n2;2.75\n":                   `row 3, column "y": "2.75" has a decimal point`,
		"x;y\n1;1,5\n2;2.750\n":                  `row 3, column "y": "2.750" could have`,
		"x,y\n1,2\n3,4,5\n6,7\n":                 "row 3 has 3 cells",
		"x,y\n1,5,2,5\n3,5,4,5\n":                "row 1 names 2 columns, but row 2 has 4",
		"x y\n1 2\n3\n4 5\n":                     "row 3 has 1 cell",
		"x,y,note\n1,2,\"open\n3,4,b\n5,6,c\n":   "row 2: a quotation mark is never closed",
		"id,x,y\na,1,2\nb,3,4\nTotal,4,6\n":      `row 4, column "id": "Total" looks like a summary`,
		"y,x\nkg,cm\n5,1\n2,2\n":                 "rows 1 and 2 could each be the header",
		"x\ty\n1,5\t1.234\n2,5\t2.500\n":         `row 2, column "y": "1.234" could have`,
		strings.Repeat(",", 600_000) + "\n1,2\n": "row 1 is longer",
		"x,x,y\n1,2,3\n":                         "columns 1 and 2 are both named",
		"x,z\n1,2\n":                             `no column "y"`,
		"2,5\n3,75\n":                            "could be one number or two",
		"x,y\n1,\n2,\n":                          "every row has an empty cell",
		"x,y\n":                                  "no rows of numbers",
		"PK\x03\x04":                             "not text",
		"x,y\n1,2\n3,\x1b[2J\n4,5\n":             `"?[2J"`,
	} {
		names := []string{"x", "y"}
		if strings.HasPrefix(text, "y\n") {
			names = names[1:]
		}
		if s, err := selected(text, Options{}, names...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %+v, %v; want %s", text, s, err, want)
		}
	}
}

func TestAColumnNotInUseCannotChangeTheRest(t *testing.T) {
	for _, text := range []string{"x,y,ids\n1,1.125,\"1,2\"\n2,1.250,\"3,4\"\n", "x;y;page\n1;1,125;1.2\n2;1,250;3.4\n"} {
		if s, err := selected(text, Options{}, "x", "y"); err != nil || !slices.Equal(s.Columns[1], []float64{1.125, 1.25}) {
			t.Errorf("%q: %+v, %v", text, s, err)
		}
	}
}

func TestFilesThatCannotBeTables(t *testing.T) {
	huge := filepath.Join(t.TempDir(), "huge.csv")
	if err := os.WriteFile(huge, nil, 0o600); err != nil || os.Truncate(huge, MaxBytes+1) != nil {
		t.Fatal(err)
	}
	faults := map[string]string{
		huge: "larger than 100 MB", huge + "x": "check the path", filepath.Dir(huge): "check the path",
	}
	for path, want := range faults {
		if _, err := Load(t.Context(), path, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", path, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	seeds := []string{
		"x,y\n1,2\n", "t;\n;\na;b\n1,5;2.000,1\n", "# a b\n1 2\n3 4", "\xff\xfe1\x00\n\x00", "a\tb\n\"1\n\"\tNA\n2\t3",
	}
	for _, seed := range seeds {
		f.Add([]byte(seed), true)
	}
	f.Fuzz(func(t *testing.T, data []byte, several bool) {
		table, err := Read(t.Context(), data, Options{Several: several})
		if err != nil {
			return
		}
		for i := range table.Names() {
			s, err := table.Select(i)
			notFinite := func(v float64) bool { return math.IsNaN(v - v) }
			if err == nil && (s.Len() == 0 || len(s.Columns[0]) != s.Len() || slices.ContainsFunc(s.Columns[0], notFinite)) {
				t.Fatalf("column %d of %q: %+v", i, data, s)
			}
		}
	})
}
