package methods

import "example.com/zigzag/sim"

// A RunSpec is one run to make: a method, with an order if it takes one.
type RunSpec[M Method] struct {
	Name   string
	Method M
	Order  sim.Order
	// Place is the method's place in its list.
	Place int
}

// Cross crosses methods with orders. A run is named for whichever is being raced.
func Cross[M Method](list []M, orders []sim.Order) []RunSpec[M] {
	specs := make([]RunSpec[M], 0, len(list))
	for place, m := range list {
		traits := m.About()
		if !traits.UsesOrder || len(orders) == 1 {
			specs = append(specs, RunSpec[M]{Name: traits.Name, Method: m, Order: orders[0], Place: place})
			continue
		}
		for _, order := range orders {
			name := string(order)
			if len(list) > 1 {
				name = traits.Name + ":" + name
			}
			specs = append(specs, RunSpec[M]{Name: name, Method: m, Order: order, Place: place})
		}
	}
	return specs
}

// NameByOrder names each run for its order, where the method goes without saying.
func NameByOrder[M Method](specs []RunSpec[M]) {
	for i := range specs {
		specs[i].Name = string(specs[i].Order)
	}
}
