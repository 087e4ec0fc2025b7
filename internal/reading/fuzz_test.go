package reading_test

import (
	"testing"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// FuzzRead starts from a sheet of each shape. Whatever is read must be described, with no panic.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"ID,Sexo,LT (cm),Peso_g,Edad,Fecha / A1,H,90,4000,5,2020-03-01 / A2,M,61,1200,2,2020-04-01 / A3,H,74,2300,3,",
		"Talla,Ene,Feb,Total / 10-12,2,1,3 / 12-14,9,4,13 / 14-16,14,8,22 / 16+,6,9,15 / Total,31,22,53",
		"fecha,puerto,10,12,14,16 / 2020-01-05,Ilo,1,5,9,2 / 2020-02-05,Ilo,0,3,8,6 / 2020-03-05,Ilo,0,1,5,9",
		"Año,Captura Total,cpue,cv / 2001,298,1.2,0.2 / 2002,371,1.1,0.2 / 2003,456,0.9,0.3 / 2004,293,0.7,0.2",
		"id,measurementType,measurementValue / 1,length,50 / 1,weight,900 / 2,length,61 / 2,weight,1500",
		"estómago,presa,n,peso / 1,camarón,2,3.5 / 1,jaiba,1,8 / 2,camarón,4,6.1 / 3,vacío,,",
		"Especie,2001,2002,2003,2004 / cazón,5,7,4,3 / raya,2,1,4,6 / Total,7,8,8,9",
		"LT,band 1,band 2,band 3,band 4,radius / 50,4,2,1,1,8 / 60,4,3,1,1,9 / 70,5,2,2,1,10 / 80,5,3,2,1,11",
		"Year,Age 1 Q1,Age 1 Q2,Age 2 Q1,Age 3+ Q1 / 2001,9,7,4,1 / 2002,8,6,5,2 / 2003,7,7,3,1",
		",Mar,Mar,Feb,Apr / ,1999,2000,2001,2002 / Talla,N,N,N,N / 5,1,0,2,1 / 6,4,3,5,2 / 7,9,8,7,6",
		",Cerco,,Total, / ano,Captura,Esfuerzo,Captura,Esfuerzo / 1989,5,1,8,3 / 1990,6,1,9,3 / 1991,7,2,11,4",
		"talla,inmaduros,maduros / 50,9,0 / 60,6,2 / 70,2,7 / 80,0,9",
	} {
		f.Add(lines(seed))
	}
	f.Fuzz(func(t *testing.T, content string) {
		book, err := sheet.Open(t.Context(), "simulated.csv", []byte(content))
		if err != nil {
			return
		}
		table, err := book.Table("")
		if err != nil {
			return
		}
		r, err := reading.Read(table, dataset.Spec{Unaided: true})
		if err != nil {
			t.Fatal(err)
		}
		summary := r.Summary()
		if summary.Sentence().In(english) == "" || summary.Animals < 0 {
			t.Errorf("read as %+v", summary)
		}
		for _, question := range summary.Questions {
			if question.Message.In(english) == "" {
				t.Errorf("%s asks nothing", question.Code)
			}
		}
	})
}
