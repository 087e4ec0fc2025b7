package manuscript

import (
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/risk"
)

var vulnerabilities = map[risk.Scheme]string{
	risk.Walker:  "V = √((1 − P)² + S²)",
	risk.Patrick: "V = √((3 − P)² + (S − 1)²)",
	risk.MSC:     "V = √(P² + S²)",
}

// Scheme describes a productivity and susceptibility analysis, with some further methods, and gives its figure.
func (p *Part) Scheme(scheme risk.Scheme, rank Rank, further ...i18n.Text) report.Link {
	described := i18n.M("manuscript.scheme_again", NumberOf(vulnerabilities[scheme]))
	if leading := p.Once(i18n.M("manuscript.scheme_" + string(scheme))); leading != nil {
		p.Method(leading)
		p.Equation(vulnerabilities[scheme])
		described = i18n.M("manuscript.scheme_symbols_" + string(scheme))
	}
	p.Method(described, i18n.Join(" ", further...))
	p.Limit(i18n.M("manuscript.scheme_limit"))
	return p.Figure("risk-plot", rank, i18n.M("manuscript.scheme_figure"))
}
