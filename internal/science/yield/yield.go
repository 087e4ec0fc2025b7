// Package yield is the per-recruit model of a life table, and what it needs at each age where that was not measured.
package yield

// WeightCurve is W(t) = W∞ (L(t)/L∞)^b. It is 0 at ages where the curve's length is negative.
func WeightCurve(lengthAt func(age float64) float64, linf, wInf, b float64) func(age float64) float64 {
	return func(age float64) float64 {
		length := max(0, lengthAt(age))
		return wInf * Power(length/linf, b)
	}
}

// MatureWeight stands for fecundity at the ages 0 … lastAge: the weight from firstBirth on, and 0 before.
func MatureWeight(weight func(age float64) float64, firstBirth, lastAge int) []float64 {
	spawning := make([]float64, max(0, lastAge+1))
	for age := max(0, firstBirth); age <= lastAge; age++ {
		spawning[age] = weight(float64(age))
	}
	return spawning
}
