package audit

import (
	_ "embed"

	"github.com/cazon-fish/cazon/internal/audit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/seq"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("audit", prose) }

// Write adds the published figures, and what became of them, to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	var reproduced, unexplained, causes []i18n.Text
	moved := false
	for _, claim := range r.Claims {
		name := i18n.M("audit_prose.the_" + claim.Name)
		moved = moved || claim.Value.Moved != nil
		switch claim.Value.Verdict {
		case audit.Reproduced:
			reproduced = append(reproduced, name)
		case audit.Explained:
			causes = append(causes, causeInProse(name, claim.Value))
		default:
			unexplained = append(unexplained, name)
		}
	}
	all := len(reproduced) == len(r.Claims)
	inputs := i18n.M("audit_prose.method")
	if r.restsOnData() {
		inputs = i18n.M("audit_prose.method_from_data")
		p.Limit(i18n.M("audit.from_data"))
	}
	p.Method(inputs, i18n.M("audit_prose.method_digits"), manuscript.If(!all, i18n.M("audit_prose.method_slips")))
	count := manuscript.Count(len(r.Claims))
	outcome := i18n.M("audit_prose.some", count, i18n.And(reproduced...))
	switch {
	case all:
		outcome = i18n.M("audit_prose.all", count)
	case reproduced == nil:
		outcome = i18n.M("audit_prose.none", count)
	}
	p.Result(p.Headline(outcome, p.Table("audit", manuscript.Essential)),
		manuscript.If(moved, i18n.M("audit_prose.moved")))
	p.Result(append(causes,
		manuscript.If(unexplained != nil, i18n.M("audit_prose.unexplained", i18n.And(unexplained...))))...)
	p.Limit(manuscript.If(causes != nil, i18n.M("audit_prose.limit")))
}

func causeInProse(quantity i18n.Text, finding audit.Finding) i18n.Text {
	slips := func(list []audit.Slip) i18n.Text {
		return i18n.And(seq.Map(list, func(s audit.Slip) i18n.Text { return i18n.M("audit_prose.by_" + string(s)) })...)
	}
	sentences := []i18n.Text{i18n.M("audit_prose.cause", quantity, slips(finding.Explanation))}
	for _, rival := range finding.Rivals {
		sentences = append(sentences, i18n.M("audit_prose.rival", slips(rival)))
	}
	return i18n.Join(" ", sentences...)
}
