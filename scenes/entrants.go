package scenes

import "example.com/zigzag/sim"

// An entrant is one run: a method, with an order if it takes one.
type entrant[M ~string] struct {
	name   string
	method M
	order  sim.Order
	// place is the method's place in its list.
	place int
}

// entrants crosses methods with orders. A run is named for whichever is being raced.
func entrants[M ~string](methods []M, orders orders, ordered func(M) bool) []entrant[M] {
	var list []entrant[M]
	for place, method := range methods {
		for _, order := range orders {
			name := string(method)
			switch {
			case !ordered(method) || len(orders) == 1:
			case len(methods) == 1:
				name = string(order)
			default:
				name += ":" + string(order)
			}
			if list = append(list, entrant[M]{name, method, order, place}); !ordered(method) {
				break
			}
		}
	}
	return list
}

func always[M ~string](M) bool { return true }

// byOrder names each run for its order, if the method goes without saying.
func byOrder[M ~string](list []entrant[M], obvious bool) []entrant[M] {
	for i := range list {
		if obvious {
			list[i].name = string(list[i].order)
		}
	}
	return list
}
