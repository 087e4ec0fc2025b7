package reading_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// rowsOf is so many rows under some headers, each a function of its number.
func rowsOf(n int, headers string, cells func(i int) string) string {
	rows := []string{headers}
	for i := range n {
		rows = append(rows, cells(i))
	}
	return strings.Join(rows, "\n") + "\n"
}

func lengthOf(fish int) int { return 40 + fish*37%61 }

func TestColumnsThatOnlyLookLikeARole(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"fish numbers with commas for thousands": {
			rowsOf(1200, "Fish #,Length (cm)", func(i int) string {
				number := fmt.Sprint(i + 1)
				if i >= 999 {
					number = fmt.Sprintf(`"1,%03d"`, i-999)
				}
				return fmt.Sprint(number, ",", lengthOf(i))
			}),
			animals, 1200, "id -count", "",
		},
		"fin clips": {
			rowsOf(40, "Length (cm),Clip", func(i int) string {
				return fmt.Sprint(lengthOf(i), []string{",AC", ",LP"}[i%2])
			}),
			animals, 40, "-length_type", "",
		},
		"a size that is a code": {
			rowsOf(90, "Size,Length class (cm)", func(i int) string { return fmt.Sprint(1+i%3, ",", lengthOf(i)) }),
			animals, 90, "length -other_lengths", "",
		},
		"a flag that an otolith was taken": {
			rowsOf(40, "Length (cm),age_collected_sw", func(i int) string { return fmt.Sprint(lengthOf(i), ",", i%2) }),
			animals, 40, "-age", "role",
		},
		"meshes, and no males": {
			lines("length (cm),m0,m13 / 20,1,4 / 21,5,9 / 22,9,7 / 23,6,2 / 24,2,1"), frequencies, 46, "-sex", "counts",
		},
		"a cohort is no coho": {
			rowsOf(40, "Length (cm),Age,Cohort", func(i int) string {
				return fmt.Sprint(50+i, ",", 8+i/3, ",", 1990-i/3)
			}),
			animals, 40, "age", "rows",
		},
		"units that were converted already": {
			rowsOf(40, "Length,Units", func(i int) string {
				return fmt.Sprint(lengthOf(i), []string{",cm", ",mm"}[i%2])
			}),
			animals, 40, "-length_unit", "",
		},
		"no headers": {
			rowsOf(20, "1,Prionace glauca,F,119", func(i int) string {
				return fmt.Sprint(i+2, ",Prionace glauca,", []string{"F,", "M,"}[i%2], lengthOf(i))
			}),
			unknown, 0, "-sex", "headers",
		},
		"the boat's length, beside an amount of gear": {
			rowsOf(36, "Embarcacao,Tamanho (m),Data,Dias ao mar,Peso,Quantidade Aparelho", func(i int) string {
				return fmt.Sprint("B", i%3, ",", 14+i%3, ",2019-03-", 13+i%15, ",", 10+i%7) + wavy(i, 2000) + ",900"
			}),
			dataset.KindFishingRecords, 0, "catch=Peso effort -length", "catch length",
		},
	})
}

func TestRolesKnownByTheirValues(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"an age with a letter more": {simulated("length (cm)=cm; agec=age"), animals, 80, "age=agec", "age"},
		"readers by one initial": {
			simulated("length (cm)=cm; Age B=age; Age J=reread"), animals, 80, "readers", "age",
		},
		"sex in numbers, under a strange header": {
			simulated("length (cm)=cm; SEX_SW=sex12"), animals, 80, "-sex", "sex_codes",
		},
		"species in words beside their codes": {
			rowsOf(40, "SP,Species name,Length (cm)", func(i int) string {
				return fmt.Sprint([]string{"142,Black,", "145,Yelloweye,"}[i%2], lengthOf(i))
			}),
			animals, 40, "species", "",
		},
		"a database's prefix": {
			simulated("ct_id=id; ct_tl=mm; ct_weight=g; ct_sex=sex; ct_aa=text; ct_bb=text; ct_qq=text; ct_zz=text"),
			animals, 80, "length=ct_tl weight=ct_weight sex", "",
		},
		"the whole radius under Edge, and lines of sub-headings": {
			rowsOf(40, "Length (cm),Age,annulus1,annulus2,annulus3,annulus4,edge", func(i int) string {
				if i%2 == 0 {
					return ",,1,2,3,4,"
				}
				return fmt.Sprint(lengthOf(i), ",4,", 400+i, ",", 600+i, ",", 700+i, ",", 750+i, ",", 760+i)
			}),
			animals, 20, "radius=edge band_radii -edge", "radius",
		},
	})
}

func TestRowsOfOneAnimal(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"each read three times, under the row's own number": {
			rowsOf(60, "id,fish,length (cm),weight (g)", func(i int) string {
				return fmt.Sprint(i+1, ",", i/3+1, ",", lengthOf(i/3), ",", math.Pow(float64(lengthOf(i/3)), 3)/100)
			}),
			animals, 20, "id=fish", "",
		},
		"back-calculated, with numbers that start again in each area": {
			rowsOf(80, "ID,area,catch_age,age,length (cm)", func(i int) string {
				fish := i / 4
				return fmt.Sprint(fish%10+1, ",", fish/10, ",", 4+fish%3, ",", i%4+1, ",", 10*(i%4+1)+fish%5)
			}),
			animals, 20, "age=age", "",
		},
		"numbers that start again, and agree by chance": {
			rowsOf(200, "Specimen,Reader,Length (cm),Age", func(i int) string {
				return fmt.Sprint(i%10+1, []string{",Ana,", ",Luis,"}[i/100], lengthOf(i-10*(i/199)), ",", 1+i%7)
			}),
			animals, 200, "id", "id",
		},
		"prey under Species in the file Gut contents.csv": {
			rowsOf(40, "sample_no,sex,spp,numb_indiv,weight (g)", func(i int) string {
				return fmt.Sprint(i/2+1, ",F,", []string{"crab", "shrimp", "squid"}[i%3], ",1,", 1+i%7)
			}),
			dataset.KindStomachs, 20, "prey=spp count mass -species", "prey",
		},
	})
}

func TestHistoriesKnownByTheirShape(t *testing.T) {
	year := func(i int) string { return fmt.Sprint(2000 + i) }
	checkLayouts(t, map[string]layoutCase{
		"ages by half-year": {
			yearly(`Year,"Age 1, 1st half","Age 1, 2nd half","Age 2, 1st half","Age 2, 2nd half","Age 3+, 1st half"`,
				func(i int) string { return year(i) + ",50,30,10,6,4" }) + "arith. mean,50,30,10,6,4\n",
			atAge, 1200, "age count year", "",
		},
		"shares at age, with a remainder": {
			yearly("Year,Age-3,Age-4,Age-5,Age-6,Age-other,Sample size", func(i int) string {
				return year(i) + ",0.1,0.5,0.2,0.1,0.1,300"
			}),
			atAge, 0, "age count", "",
		},
		"species under a vague header in the file Captura.csv": {
			lines("CONCEPTO,2001,2002,2003,2004 / Captura bruta total,90,80,70,75 / Pargo,7,8,9,6 / Raya,10,12,13,14"),
			catches, 0, "species=CONCEPTO", "catch",
		},
		"ct is no length in the file shrimp catch.csv": {
			rowsOf(24, "year,region,ct", func(i int) string {
				return year(i/2) + []string{",N", ",S"}[i%2] + wavy(i, 90)
			}),
			catches, 0, "catch=ct -length", "catch",
		},
		"surveys by their acronyms in the file surveys.csv": {
			yearly("Year,NSX1,NSX3", func(i int) string { return year(i) + wavy(i, 90) + wavy(i+1, 70) }),
			dataset.KindIndexSeries, 0, "index=NSX1,NSX3", "index",
		},
		"quarters and their totals in the file catches.csv": {
			rowsOf(30, "Year,Quarter,Value", func(i int) string {
				return year(i/5) + []string{",1,10", ",2,25", ",3,30", ",4,15", ",total,80"}[i%5]
			}),
			catches, 0, "catch=Value", "catch",
		},
		"sets with no date": {
			rowsOf(120, "year,area,effort,catch", func(i int) string {
				return year(i/20) + []string{",N", ",S"}[i%2] + wavy(i, 20) + wavy(i+3, 50)
			}),
			dataset.KindFishingRecords, 0, "catch effort", "",
		},
		"a covariate named for an age": {
			yearly("brood_year,spawn,recruits,smolt_age3_rate", func(i int) string {
				return year(i) + wavy(i, 900) + wavy(i+1, 700) + wavy(i+2, 3)
			}),
			dataset.KindStockRecruit, 0, "spawners recruits -age", "",
		},
	})
}

func TestHeadersWithSomethingBeside(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"a key, with a note beyond its ages": {
			lines("Talla (cm),Grupo de edad,,,TOTAL,,Biomasa / ,1,2,3,,,23473 / 8,2,,,2,, / " +
				"9,10,1,,11,, / 10,6,8,1,15,, / " +
				"11,1,4,3,8,,"),
			frequencies, 36, "age=1,2,3 count=1,2,3", "",
		},
		"months, years and a unit": {
			lines(",Mar,Mar,Feb,Apr / ,1999,2000,2001,2002 / Talla (cm),Nº,Nº,Nº,Nº / 5,1,0,2,1 / " +
				"6,4,3,5,2 / 7,9,8,7,6 / " +
				"8,2,1,1,3"),
			frequencies, 55, "year count length", "",
		},
		"a title that pandas took for the header": {
			lines("Desembarques totales por puerto y flota de la provincia,Unnamed: 1 / , / Año,Captura / " +
				"1990,5 / 1991,7 / " +
				"1992,6 / 1993,9"),
			catches, 0, "year catch", "",
		},
		"numbered samples of lengths": {
			lines("Length,LF1,LF2,LF3,LF4 / 20,1,0,2,1 / 22,4,3,5,2 / 24,9,8,7,6 / 26,2,1,1,3"),
			frequencies, 55, "count=LF1,LF2,LF3,LF4", "counts",
		},
		"ICCAT's sizes": {
			rowsOf(40, "YearC,SzInterval,ClassFrq,Nr", func(i int) string {
				return fmt.Sprint(2000+i/20, ",1,", 30+i%20, ",3")
			}),
			frequencies, 120, "length=ClassFrq count=Nr", "",
		},
		"an index of time": {
			rowsOf(24, "indice_tiempo,captura", func(i int) string {
				return fmt.Sprintf("%d-%02d", 2010+i/12, i%12+1) + wavy(i, 900)
			}),
			catches, 0, "date catch -index", "",
		},
		"hauls with no date": {
			rowsOf(30, "lat,long,peso.gr,numero", func(i int) string {
				return "43.1,-8.2" + wavy(i, 900) + wavy(i+1, 5)
			}),
			dataset.KindFishingRecords, 0, "catch=peso.gr", "catch",
		},
	})
}

func TestPartsAndWholes(t *testing.T) {
	year := func(i int) string { return fmt.Sprint(2000 + i) }
	checkLayouts(t, map[string]layoutCase{
		"seasons, and last year's catch": {
			yearly("Year,Catch_Winter,Catch_Summer,lag_winter_Catch", func(i int) string {
				return year(i) + wavy(i, 90) + wavy(i+1, 70) + wavy(i+6, 90)
			}),
			catches, 0, "-catch", "catch",
		},
		"a catch in several units, and in one": {
			yearly("añoLance,CAPTURA_1,UNIDAD_1,CAPTURA_2,UNIDAD_2", func(i int) string {
				return year(i) + wavy(i, 90) + fmt.Sprint(",", 1+i%3) + wavy(i+1, 70) + ",3"
			}),
			catches, 0, "catch=CAPTURA_2 year", "catch",
		},
		"surveys down the rows": {
			rowsOf(24, "year,survey,index", func(i int) string {
				return year(i%12) + []string{",A", ",B"}[i/12] + wavy(i, 9)
			}),
			dataset.KindIndexSeries, 0, "index", "",
		},
		"numbers an hour, and no females": {
			lines("Size (cm),1992 (N/h),1993 (N/h) / 20,1,4 / 21,5,9 / 22,9,7 / 23,6,2"),
			frequencies, 43, "year -sex", "",
		},
		"the only length is to the vent": {
			simulated("preanal_length=mm; Total_weight=g"), animals, 80, "length=preanal_length", "length",
		},
		"prey under a header that says nothing": {
			rowsOf(60, "Fish Code,TL (cm),FinalID,Digestion,sex,Weight", func(i int) string {
				prey := []string{"crab", "shrimp", "squid", "herring"}[i%4]
				return fmt.Sprint(i/3+1, ",", lengthOf(i/3), ",", prey, ",", 1+i%3, []string{",F,", ",M,"}[i%2], 1+i%7)
			}),
			dataset.KindStomachs, 20, "prey=FinalID mass -sex", "prey",
		},
	})
}

func TestHeadersThatSayLittle(t *testing.T) {
	month := func(i int) string { return fmt.Sprintf("%d-%02d-15", 2003+i/12, i%12+1) }
	checkLayouts(t, map[string]layoutCase{
		"a shellfish by month": {
			rowsOf(24, "Date,Camaron,TSM", func(i int) string { return month(i) + wavy(i, 90) + wavy(i+1, 20) }),
			dataset.KindFishingRecords, 0, "catch=Camaron", "catch",
		},
		"days, beside a catch": {
			rowsOf(24, "fecha,capt_kg,dias", func(i int) string { return month(i) + wavy(i, 90) + wavy(i+1, 5) }),
			dataset.KindFishingRecords, 0, "effort=dias", "effort",
		},
		"kilograms of each species in the file Capturas.csv": {
			rowsOf(24, "Lucio_Kg,Savel_Kg,Achiga_Kg,Pimpao_Kg,Truta_Kg", func(i int) string {
				return "3" + wavy(i, 9) + wavy(i+1, 5) + wavy(i+2, 5) + wavy(i+3, 5)
			}),
			dataset.KindFishingRecords, 0, "-catch -weight", "catch",
		},
		"a letter and a unit, beside the trip's effort": {
			simulated("dat=date; effort=steady; l_cm=cm"), animals, 80, "length=l_cm", "length",
		},
		"several names of one size": {simulated("Size CL, CW or TL=mm; Sex=sex"), animals, 80, "length", "length"},
		"types of length in numbers": {
			simulated("LENGTH=mm; LENGTH_TYPE=few"), animals, 80, "length_type", "length_types",
		},
		"a brood table": {
			yearly("Brood Year,Escpmt.,Return", func(i int) string {
				return fmt.Sprint(2000+i) + wavy(i, 90) + wavy(i+1, 200)
			}),
			dataset.KindStockRecruit, 0, "spawners recruits", "recruits",
		},
	})
}

func TestTheCatchIsThatUnderTotal(t *testing.T) {
	data, err := read(t, lines(",Cerco,,Total, / ano,Desembarque,Esforço,Desembarque,Esforço / 1989,5,1,8,3 / "+
		"1990,6,1,9,3 / 1991,7,2,11,4 / 1992,4,2,10,5")).Data()
	testkit.Must(t, err)
	testkit.Near(t, "the first catch", data.Loosely(dataset.Catch)[0], 8, 0)
	testkit.Near(t, "the first effort", data.Loosely(dataset.Effort)[0], 3, 0)
}

func TestASpeciesComesBeforeTotalsAndNotes(t *testing.T) {
	data, err := read(t, lines("Año,Especie,Captura / 2001,(toneladas), / 2002,(toneladas), / 2003,(toneladas), / "+
		"2001,Total peces,9 / 2002,Total peces,9 / 2001,Raya,4")).Data()
	testkit.Must(t, err)
	columns, err := data.Columns(dataset.Species)
	testkit.Must(t, err)
	if first := reading.Species(data, columns[0])[0].Option; first != "Raya" {
		t.Errorf("the first is %q", first)
	}
}

func TestWidthsOfBandsAreAddedIntoRadii(t *testing.T) {
	data, err := read(t, rowsOf(10, "length (cm),band 1,band 2,band 3,band 4,radius", func(i int) string {
		return fmt.Sprint(lengthOf(i), ",4,2,1,0.5,8")
	})).Data()
	testkit.Must(t, err)
	bands, err := data.Columns(dataset.BandRadii)
	testkit.Must(t, err)
	for i, want := range []float64{4, 6, 7, 7.5} {
		radii, _, err := bands[i].Inspect(dataset.Signed)
		testkit.Must(t, err)
		testkit.Near(t, bands[i].Header, radii[0], want, 1e-12)
	}
}
