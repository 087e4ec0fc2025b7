package demography

import (
	"cmp"
	"context"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/sobol"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// sobolPairs gives the indices a standard error of about 0.015.
const sobolPairs = 8000

// addImportance shares the variance of r among the uncertain factors, the greatest first.
func (u *uncertainty) addImportance(ctx context.Context) error {
	factors := u.Sampler.Factors
	indices, err := sobol.Indices(ctx, len(factors), sobolPairs, func() sobol.Function {
		var draws sampling.Block
		var solver lifetable.Solver
		return func(dst []float64, from, input, other int) {
			u.Sampler.FillCrossed(&draws, from, len(dst), input, other)
			copy(dst, solver.Solve(&draws).R[:])
		}
	})
	if err != nil {
		return err
	}
	for i, factor := range factors {
		row := importance{Trait: factor.Name, First: indices[i].First, Total: indices[i].Total, label: factor.Label}
		u.Importance = append(u.Importance, row)
	}
	slices.SortStableFunc(u.Importance, func(a, b importance) int { return cmp.Compare(b.Total, a.Total) })
	return nil
}

// addTornado varies each factor alone, or each of its parts if it has any. The widest swing comes first.
func (u *uncertainty) addTornado(ctx context.Context) error {
	factors := u.Sampler.Factors
	var alone []sampling.Factor
	for _, factor := range factors {
		if factor.Parts == nil {
			alone = append(alone, factor)
		} else {
			alone = append(alone, factor.Parts...)
		}
	}
	sampleParts := len(factors[0].Parts) // the sample comes first, if it is a factor
	swings := make([]swing, len(alone))
	err := parallel.Each(ctx, len(alone), func(j int) {
		swings[j] = u.swingOf(&alone[j])
		swings[j].fromSample = j < sampleParts
	})
	if err != nil {
		return err
	}
	u.Tornado = slices.DeleteFunc(swings, func(s swing) bool { return !(s.Upper > s.Lower) })
	slices.SortStableFunc(u.Tornado, func(a, b swing) int { return cmp.Compare(b.width(), a.width()) })
	return nil
}

func (u *uncertainty) swingOf(factor *sampling.Factor) swing {
	alone := func(draws *sampling.Block, from, n int) { u.Sampler.FillOnly(draws, from, n, factor) }
	lambda := summary.Of(lifetable.Lambdas(mostCurveDraws, alone))
	return swing{Trait: factor.Name, Lower: lambda.Lower, Upper: lambda.Upper, label: factor.Label}
}
