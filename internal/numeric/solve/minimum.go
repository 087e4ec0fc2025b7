package solve

import "math"

// point is a place and the function's value there.
type point struct{ x, f float64 }

func evaluate(f func(float64) float64, x float64) point { return point{x, f(x)} }

// stepToVertex is the way from best to the vertex of the parabola through three points.
func stepToVertex(best, second, third point) float64 {
	r := (best.x - second.x) * (best.f - third.f)
	q := (best.x - third.x) * (best.f - second.f)
	return -((best.x-third.x)*q - (best.x-second.x)*r) / (2 * (q - r))
}

// Minimum finds a local minimum of f between a and b by Brent's (1973) method,
// to within tolerance in x. It returns the place and the value.
func Minimum(f func(float64) float64, a, b, tolerance float64) (x, fx float64) {
	first := evaluate(f, a+golden*(b-a))
	return descend(f, a, b, tolerance, [3]point{first, first, first})
}

const golden = 0.3819660112501051 // (3 − √5)/2

// descend is Minimum from three points that are known, the lowest first. They may be one and the same.
func descend(f func(float64) float64, a, b, tolerance float64, known [3]point) (x, fx float64) {
	best, second, third := known[0], known[1], known[2]
	step := third.x - second.x
	earlier := step
	for range 200 {
		mid := (a + b) / 2
		if math.Abs(best.x-mid) <= 2*tolerance-(b-a)/2 {
			break
		}
		vertex := stepToVertex(best, second, third)
		inside := best.x+vertex-a > 2*tolerance && b-best.x-vertex > 2*tolerance
		if inside && math.Abs(vertex) < math.Abs(earlier)/2 {
			earlier = step
			step = vertex
		} else {
			earlier = a - best.x
			if best.x < mid {
				earlier = b - best.x
			}
			step = golden * earlier
		}
		trial := evaluate(f, best.x+math.Copysign(max(math.Abs(step), tolerance), step))
		if trial.f <= best.f {
			if trial.x < best.x {
				b = best.x
			} else {
				a = best.x
			}
			third = second
			second = best
			best = trial
			continue
		}
		if trial.x < best.x {
			a = trial.x
		} else {
			b = trial.x
		}
		if trial.f <= second.f || second.x == best.x {
			third = second
			second = trial
		} else if trial.f <= third.f || third.x == best.x || third.x == second.x {
			third = trial
		}
	}
	return best.x, best.f
}

// Scan finds the lowest value of f between a and b: it tries steps+1 even
// places and refines every dip among them. atEdge reports that f is no higher,
// to nine digits, at a or b, so that the interval holds no true minimum.
func Scan(f func(float64) float64, a, b float64, steps int) (x, fx float64, atEdge bool) {
	return ScanWithin(f, a, b, steps, 1e-8*(b-a)/float64(steps))
}

// ScanWithin is Scan with a tolerance in x. The even places are tried first, in order.
func ScanWithin(f func(float64) float64, a, b float64, steps int, tolerance float64) (x, fx float64, atEdge bool) {
	width := (b - a) / float64(steps)
	values := make([]float64, 0, 96) // most scans fit on the stack
	for i := range steps + 1 {
		values = append(values, f(a+float64(i)*width))
	}
	edge := point{a, values[0]}
	if values[steps] < edge.f || math.IsNaN(edge.f) {
		edge = point{b, values[steps]}
	}
	best := edge
	for i := 1; i < steps; i++ {
		if values[i] < values[i-1] && values[i] <= values[i+1] {
			dip := point{a + float64(i)*width, values[i]}
			refined := dip
			if max(values[i-1], values[i+1])-dip.f > 1e-11*math.Abs(dip.f) { // less is rounding on a plateau
				known := [3]point{dip, {dip.x - width, values[i-1]}, {dip.x + width, values[i+1]}}
				if values[i+1] < values[i-1] {
					known[1], known[2] = known[2], known[1]
				}
				refined.x, refined.f = descend(f, dip.x-width, dip.x+width, tolerance, known)
			}
			if dip.f < refined.f {
				refined = dip
			}
			if refined.f < best.f || math.IsNaN(best.f) {
				best = refined
			}
		}
	}
	return best.x, best.f, edge.f-best.f <= 1e-9*math.Abs(best.f)
}
