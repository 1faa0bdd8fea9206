package report

import (
	"bufio"
	"encoding/json"
	"math"
	"strconv"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// jsonFormat is the version of the JSON that we write.
const jsonFormat = "1"

// A jsonWriter writes JSON as it goes, since a trace may be too large to hold
// a second time. Its bufio.Writer keeps the first error for Flush.
type jsonWriter struct{ *bufio.Writer }

func (w jsonWriter) raw(s string) { _, _ = w.WriteString(s) }

func (w jsonWriter) text(s string) {
	encoded, _ := json.Marshal(s) // a string always encodes
	_, _ = w.Write(encoded)
}

func (w jsonWriter) integer(n int) {
	_, _ = w.Write(strconv.AppendInt(w.AvailableBuffer(), int64(n), 10))
}

func (w jsonWriter) number(v float64) {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		w.raw("null")
		return
	}
	_, _ = w.Write(appendNumber(w.AvailableBuffer(), v))
}

// Outside these sizes a number has an exponent, in place of a long run of zeros.
const (
	smallestPlain = 1e-5
	largestPlain  = 1e15
)

// appendNumber writes the shortest text that reads back as v.
func appendNumber(b []byte, v float64) []byte {
	if size := math.Abs(v); size == 0 || size >= smallestPlain && size < largestPlain {
		return strconv.AppendFloat(b, v+0, 'f', -1, 64) // adding 0 turns -0 into 0
	}
	return strconv.AppendFloat(b, v, 'e', -1, 64)
}

// each writes count items between brackets, with a separator.
func (w jsonWriter) each(brackets, separator string, count int, item func(i int)) {
	w.raw(brackets[:1])
	for i := range count {
		if i > 0 {
			w.raw(separator)
		}
		item(i)
	}
	w.raw(brackets[1:])
}

func (w jsonWriter) numbers(list []float64) {
	w.each("[]", ", ", len(list), func(i int) { w.number(list[i]) })
}

func (w jsonWriter) texts(list []string) {
	w.each("[]", ", ", len(list), func(i int) { w.text(list[i]) })
}

// field begins a field that is not the first of its object.
func (w jsonWriter) field(name string) jsonWriter {
	w.raw(`, "` + name + `": `)
	return w
}

func (w jsonWriter) params(params []param.Param) {
	w.each("{}", ", ", len(params), func(i int) {
		w.text(params[i].Name)
		w.raw(": ")
		w.value(params[i].Value)
	})
}

func (w jsonWriter) value(v param.Value) {
	text := v.String()
	numbers, _ := param.ParseNumbers(text) // a numeric value's own text always reads
	switch {
	case text == "":
		w.raw("null")
	case v.Kind() == param.KindNumber || v.Kind() == param.KindInteger:
		w.number(numbers[0])
	case v.Kind() == param.KindNumbers:
		w.numbers(numbers)
	case v.Kind() == param.KindNames:
		w.texts(strings.Split(text, ","))
	default:
		w.text(text)
	}
}

func (w jsonWriter) step(iter int, s sim.Step) {
	w.raw("\n   {\"iter\": ")
	w.integer(iter)
	w.raw(`, "move": "`)
	w.raw(string(s.Move))
	w.raw(`"`)
	if s.Block > 0 {
		w.raw(`, "block": `)
		w.integer(s.Block)
	}
	w.raw(`, "x": `)
	w.numbers(s.X)
	w.raw(`, "f": `)
	w.number(s.F)
	w.raw("}")
}

// run writes a run with so many steps.
func (w jsonWriter) run(r Summary, steps int, step func(i int)) {
	w.raw("\n  {\"name\": ")
	w.text(r.Name)
	w.field("status").text(string(r.Status))
	w.field("ends_at").text(string(r.EndsAt))
	w.field("reason").text(r.Reason)
	w.field("steps").each("[]", ",", steps, step)
	w.raw(",\n   \"readouts\": ")
	w.each("{}", ", ", len(r.Readouts), func(i int) { w.readout(r.Readouts[i]) })
	w.raw("}")
}

func (w jsonWriter) readout(r scene.Readout) {
	side := func(values []float64) {
		switch {
		case values == nil:
			w.raw("null")
		case r.Entries == nil:
			w.number(values[0])
		default:
			w.numbers(values)
		}
	}
	w.text(r.Name)
	w.raw(`: {"measured": `)
	side(r.Measured)
	w.field("theory")
	side(r.Theory)
	w.raw("}")
}

func runJSON(out *bufio.Writer, state scene.State, result *scene.Result) {
	w := jsonWriter{out}
	w.raw(`{"format": ` + jsonFormat)
	w.field("scene").text(state.Scene.Name)
	if result.Subject != "" {
		w.field("subject").text(result.Subject)
	}
	w.field("params").params(state.Flags())
	w.field("runs").each("[]", ",", len(result.Runs), func(i int) {
		run := result.Runs[i]
		w.run(Summarize(run), run.Len(), func(k int) {
			w.step(run.Iter(k), sim.Step{Move: run.Move(k), Block: run.Block(k), X: run.X(k), F: run.F(k)})
		})
	})
	w.raw("}\n")
}

func listJSON(out *bufio.Writer, defaults []scene.State) {
	w := jsonWriter{out}
	w.raw(`{"scenes": `)
	w.each("[]", ",", len(defaults), func(i int) {
		s := defaults[i].Scene
		w.raw("\n  {\"name\": ")
		w.text(s.Name)
		w.field("title").text(s.Title)
		w.field("topic").text(s.Topic)
		w.field("presets").texts(s.PresetNames())
		w.field("params").params(defaults[i].Declared())
		w.raw("}")
	})
	w.raw("}\n")
}
