package lifetable

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait"
)

// mostGridCells bounds a surface, far above the 100 × 20 that a figure can show.
const mostGridCells = 100_000

// CheckGrid refuses a surface over F and capture limits that has too many cells, blaming the option key.
func CheckGrid(run *analysis.Run, key string, cells int) error {
	if cells <= mostGridCells {
		return nil
	}
	return run.Fault(key, i18n.M("lifetable.too_many_cells", i18n.Int(cells), i18n.Int(mostGridCells)))
}

// HasCaptureLimit reports whether a life says from what age or length animals are kept.
func HasCaptureLimit(life *trait.Life) bool {
	return life.Has(trait.CaptureAge) || life.Has(trait.CaptureLength)
}

// WithoutMeshes tells of an analysis that takes F as Z − M, where Z was corrected for meshes whose curve it does not
// use. Otherwise it is nil.
func WithoutMeshes(traits *trait.Set) []i18n.Text {
	if fit := traits.FitOf(trait.ZFact); fit == nil || fit.Exposure == 0 || traits.Given().Has(trait.Z) {
		return nil
	}
	return []i18n.Text{i18n.M("lifetable.without_meshes")}
}

// LimitedByLength reports whether either of a life's capture limits is a length.
func LimitedByLength(life *trait.Life) bool {
	return life.Has(trait.CaptureLength) || life.Has(trait.MaxCaptureLength)
}
