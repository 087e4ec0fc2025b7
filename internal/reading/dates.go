package reading

import (
	"slices"
	"time"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// readDates goes on without dates in which day and month cannot be told apart, unless they are of monthly samples.
func (r *reader) readDates(data *dataset.Data) {
	dates := r.chosen(dataset.Date)
	if len(dates) == 0 || data.Named(dataset.Date) || !r.Layout.Kind.OfAnimals() {
		return
	}
	rows := make([]int, data.Len())
	for row := range rows {
		rows[row] = data.TableRow(row)
	}
	_, err := dates[0].Dates(rows, r.spec.DateOrder, passOver)
	if err == nil {
		return
	}
	question := dataset.Question{
		Code: "date_order", Message: i18n.M("reading.ask_dates", i18n.Explain(err)),
		Options: []string{string(sheet.DayFirst), string(sheet.MonthFirst)}, Key: "data.date_order",
	}
	order := monthlyOrder(dates[0], rows)
	if order == "" {
		r.roles.Withhold(dataset.Date, question)
		return
	}
	r.Layout.DateOrder = order
	question.About = dataset.Date.Name
	question.Assumed = new(string(order))
	question.Message = i18n.M("reading.ask_monthly_dates", i18n.Raw(dates[0].Header), i18n.Raw(string(order)))
	r.roles.Ask(question)
}

func passOver(int, error) error { return nil }

// monthlyOrder is the order that puts every date on one day of its month, in most months and in several years.
// The other would put them all in the first days of one month. It is empty if neither does.
func monthlyOrder(column *profile.Column, rows []int) sheet.DateOrder {
	const fewestMonths = 7
	for _, order := range []sheet.DateOrder{sheet.DayFirst, sheet.MonthFirst} {
		dates, _ := column.Dates(rows, order, passOver) // with an order it cannot fail
		days := map[int]bool{}
		months := map[time.Month]bool{}
		years := map[int]bool{}
		for _, date := range slices.DeleteFunc(dates, time.Time.IsZero) {
			days[date.Day()] = true
			months[date.Month()] = true
			years[date.Year()] = true
		}
		if len(days) == 1 && len(months) >= fewestMonths && len(years) > 1 {
			return order
		}
	}
	return ""
}
