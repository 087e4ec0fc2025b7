package natural

import "math"

// SurvivorsMean is the one rate that gives the same survival as some rates by age, over the animals alive at
// each: −ln(Σ l_(x+1)/Σ l_x). In a plain mean, ages that almost none reach would count as much as the rest.
func SurvivorsMean(rates []float64) float64 {
	alive, starting, surviving := 1.0, 0.0, 0.0
	for _, m := range rates {
		starting += alive
		alive *= math.Exp(-m)
		surviving += alive
	}
	return -math.Log(surviving / starting)
}
