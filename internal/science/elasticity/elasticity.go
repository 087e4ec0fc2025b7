// Package elasticity shares the response of λ, ∂ ln λ / ∂ ln a, among ages and stages (Caswell 2001).
package elasticity

import "github.com/cazon-fish/cazon/demography"

// Age is the elasticities of λ to the rates of one age.
type Age struct {
	// Fertility is to the births at age x: l_x m_x λ^−x / Ā.
	Fertility float64
	// Survival is to survival from x − 1 to x, by females that do not breed for the last time at x:
	// Σ_(y>x) l_y m_y λ^−y / Ā. That is the entry under the diagonal of the post-breeding matrix. It is 0 at age 0.
	Survival float64
}

// ByAge gives the elasticities of a life table whose mean age of parents is Ā. Over all ages they sum to 1.
func ByAge(table []demography.Row, meanParentAge float64) []Age {
	return AppendByAge(nil, table, meanParentAge)
}

// AppendByAge appends what ByAge gives.
func AppendByAge(ages []Age, table []demography.Row, meanParentAge float64) []Age {
	toCome := 1.0 // by Euler–Lotka, Σ l_x m_x λ^−x = 1
	for x, row := range table {
		born := row.Fecundity * row.StableAge / table[0].StableAge // l_x m_x λ^−x
		toCome = max(0, toCome-born)
		age := Age{Fertility: born / meanParentAge}
		if x > 0 {
			age.Survival = toCome / meanParentAge
		}
		ages = append(ages, age)
	}
	return ages
}

// ByStage is the elasticity to all that each stage does: Σ_i e_ij, for a square matrix indexed [to][from].
func ByStage(elasticities [][]float64) []float64 {
	sums := make([]float64, len(elasticities))
	for _, row := range elasticities {
		for from := range min(len(row), len(sums)) {
			sums[from] += row[from]
		}
	}
	return sums
}
