package methods

import (
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/sim"
)

type entry struct {
	Traits
	number int
}

var entries = []entry{{Traits{Name: "a"}, 1}, {Traits{Name: "b", UsesOrder: true}, 2}, {Traits{Name: "c"}, 3}}

func TestAChoiceHoldsOnlyEntriesOfItsTable(t *testing.T) {
	var chosen []entry
	choice := Choice[entry]{Field: &chosen, Offered: entries}
	want := []entry{entries[2], entries[0]}
	if err := choice.Set("C, a"); err != nil || !slices.Equal(chosen, want) {
		t.Fatalf("c,a gives %v, %v", chosen, err)
	}
	if err := choice.Set("a,d"); err == nil || !slices.Equal(chosen, want) {
		t.Errorf("an unknown name gives %v, %v", chosen, err)
	}
	if err := choice.Set("all"); err != nil || !slices.Equal(chosen, entries) {
		t.Errorf("all gives %v, %v", chosen, err)
	}
}

func TestArrowKeysGoRoundMethodsAndRaces(t *testing.T) {
	chosen := entries[:1]
	skip := func(e entry) bool { return e.number == 2 }
	choice := Choice[entry]{Field: &chosen, Offered: entries, Races: []string{"b,c"}, Skip: skip}
	for _, want := range []string{"c", "b,c", "a"} {
		choice.Step(1, false)
		if choice.String() != want {
			t.Fatalf("it steps to %s, want %s", choice, want)
		}
	}
}

func TestRunsAreNamedForWhatIsRaced(t *testing.T) {
	both := []sim.Order{sim.Cyclic, sim.Greedy}
	for _, c := range []struct {
		list   []entry
		orders []sim.Order
		want   string
	}{
		{entries, both[:1], "a b c"},
		{entries[1:2], both, "cyclic greedy"},
		{entries, both, "a b:cyclic b:greedy c"},
	} {
		var names []string
		for _, spec := range Cross(c.list, c.orders) {
			names = append(names, spec.Name)
			if spec.Method != c.list[spec.Place] {
				t.Errorf("%s is not at place %d", spec.Name, spec.Place)
			}
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("the runs are %s, want %s", got, c.want)
		}
	}
}
