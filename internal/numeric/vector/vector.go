// Package vector works on whole slices, four numbers at a time where the processor has AVX2.
//
// Each kernel has a twin in plain Go, which serves other processors and the ends of slices. The two round alike, so a
// result does not depend on its place in a slice. For that, a product that is added to is wrapped in float64(…),
// which forbids a fused multiply–add.
package vector

// Lanes is how many numbers a kernel takes at once.
const Lanes = 4

// horner is a polynomial whose coefficients start with the highest power's.
func horner(coefficients []float64, x float64) float64 {
	sum := coefficients[0]
	for _, c := range coefficients[1:] {
		sum = float64(sum*x) + c
	}
	return sum
}
