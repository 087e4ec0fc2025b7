// Command workbooks writes the simulated data of the examples: go generate ./examples
package main

import (
	"errors"
	"log"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cazon-fish/cazon/internal/numeric/random"
)

// sheet is a name, and rows of cells joined by bars.
type sheet struct {
	name string
	rows []string
}

func (s *sheet) add(cells ...string) { s.rows = append(s.rows, strings.Join(cells, "|")) }

func fixed(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }

func main() {
	stream := random.New(2026)
	err := errors.Join(
		write("simulated-shark/simulated-shark.xlsx",
			specimens(stream.Rand(0)), stomachs(stream.Rand(1)), tags(stream.Rand(2)), stages(), relatives()),
		write("simulated-lengths/simulated-lengths.xlsx", landings(stream.Rand(6)), meshTrial(stream.Rand(7))),
		write("simulated-logbooks/simulated-logbooks.xlsx", longlined(stream.Rand(8))...),
		write("simulated-stock/simulated-stock.xlsx",
			fishery(stream.Rand(3)), weights(stream.Rand(4)), catchAtAge(stream.Rand(5))),
		write("simulated-fishery/simulated-fishery.xlsx", newNetted().sheets(random.New(2025))...),
	)
	if err != nil {
		log.Fatal(err)
	}
}

func write(path string, sheets ...sheet) error {
	book := excelize.NewFile()
	const about = "Simulated data: no real animal or fishery. Datos simulados: ningún animal ni pesquería real."
	err := errors.Join(book.SetSheetName("Sheet1", "about"), book.SetCellStr("about", "A1", about))
	for _, s := range sheets {
		_, sheetErr := book.NewSheet(s.name)
		err = errors.Join(err, sheetErr)
		for i, row := range s.rows {
			for j, cell := range strings.Split(row, "|") {
				name, _ := excelize.CoordinatesToCellName(j+1, i+1) // both are small
				x, notNumber := strconv.ParseFloat(cell, 64)
				if notNumber == nil {
					err = errors.Join(err, book.SetCellFloat(s.name, name, x, -1, 64))
				} else if cell != "" {
					err = errors.Join(err, book.SetCellStr(s.name, name, cell))
				}
			}
		}
	}
	return errors.Join(err, book.SaveAs(path))
}
