package audit

import (
	"github.com/cazon-fish/cazon/internal/audit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Present adds the verdicts, and what would explain them, to a report.
func (r *result) Present(s *report.Section) {
	s.Assume(r.traits.Assumptions()...)
	if r.restsOnData() {
		s.Assume(i18n.M("audit.from_data"))
	}
	table := s.Table("audit", i18n.M("audit.caption"),
		i18n.M("common.quantity"), i18n.M("audit.reported"), i18n.M("audit.computed"), i18n.M("audit.verdict"))
	verdicts := map[string]int{}
	var causes []i18n.Text
	var moved []audit.Input
	for i, claim := range r.Claims {
		finding := claim.Value
		name := i18n.M("lifetable.rate_" + claim.Name)
		decimals := i18n.DecimalsFor(r.reported[i].Slack*3, 1) // as printed: the slack is half the last digit
		table.Row(name, i18n.Fixed(finding.Reported, decimals), i18n.Fixed(finding.Computed, decimals+1),
			i18n.M("audit."+finding.Verdict))
		verdicts[finding.Verdict]++
		if finding.Moved != nil {
			moved = finding.Moved
		}
		if finding.Verdict == audit.Explained {
			causes = append(causes, causeInWords(name, finding))
		}
	}
	if moved != nil {
		s.Say(i18n.M("audit.moved", i18n.Join("; ", seq.Map(moved, inputInWords)...)))
	}
	if causes != nil {
		s.List(causes...)
	}
	s.Answer(i18n.M("audit.answer",
		i18n.Int(verdicts[audit.Reproduced]),
		i18n.Int(verdicts[audit.Explained]),
		i18n.Int(verdicts[audit.Unexplained])))
	s.Method(i18n.M("audit.method"), nil)
}

func causeInWords(quantity i18n.Text, finding audit.Finding) i18n.Text {
	sentences := []i18n.Text{i18n.M("audit.cause", quantity, slipsInWords(finding.Explanation))}
	for _, rival := range finding.Rivals {
		sentences = append(sentences, i18n.M("audit.rival", slipsInWords(rival)))
	}
	return i18n.Join(" ", sentences...)
}

func slipsInWords(slips []audit.Slip) i18n.Text {
	words := seq.Map(slips, func(slip audit.Slip) i18n.Text { return i18n.M("audit.slip_" + string(slip)) })
	return i18n.Join(" + ", words...)
}

func inputInWords(input audit.Input) i18n.Text {
	value := i18n.Fixed(input.Value, i18n.DecimalsFor(input.Value, 4))
	return i18n.Join(" = ", i18n.Raw(input.Key), value)
}
