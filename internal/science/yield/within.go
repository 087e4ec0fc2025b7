package yield

import "math"

// nodes is how many ages a stretch's weights are interpolated through.
const nodes = 8

// weightWithin is weight over one stretch of age. A search for reference points asks for it a few hundred times, so
// it is a polynomial in Newton's form wherever one is as good as the function itself.
type weightWithin struct {
	differences [nodes]float64
	// exact is set where it is not, as about the age at which the length is zero.
	exact      func(age float64) float64
	from, span float64
}

// chebyshev are the zeros of that polynomial of the first kind, from 0 to 1.
var chebyshev = func() (shares [nodes]float64) {
	for i := range shares {
		shares[i] = (1 - math.Cos(math.Pi*(float64(i)+0.5)/nodes)) / 2
	}
	return shares
}()

func newWeightWithin(weight func(age float64) float64, from, span float64) weightWithin {
	const tolerance = 1e-10
	w := weightWithin{from: from, span: span}
	for i, share := range chebyshev {
		w.differences[i] = weight(from + span*share)
	}
	for order := 1; order < nodes; order++ {
		for i := nodes - 1; i >= order; i-- {
			w.differences[i] = (w.differences[i] - w.differences[i-1]) / (chebyshev[i] - chebyshev[i-order])
		}
	}
	for _, share := range []float64{0, 0.5, 1} { // the error peaks at each of these
		want := weight(from + span*share)
		if !(math.Abs(w.at(share)-want) <= tolerance*want) {
			w.exact = weight
			break
		}
	}
	return w
}

// at is the weight at a share of the way through the stretch.
func (w *weightWithin) at(share float64) float64 {
	if w.exact != nil {
		return w.exact(w.from + w.span*share)
	}
	sum := w.differences[nodes-1]
	for i := nodes - 2; i >= 0; i-- {
		sum = sum*(share-chebyshev[i]) + w.differences[i]
	}
	return sum
}
