package reading_test

import (
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/sheettest"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// layoutCase is a simulated sheet, with its kind, its animals (0 for none), some of its roles, and its questions.
type layoutCase struct {
	content   string
	kind      dataset.Kind
	animals   float64
	roles     string
	questions string
}

// checkLayouts takes roles as "age length=LT -date": some column, that column, and none.
// A case named "… in the file NAME" has that file name.
func checkLayouts(t *testing.T, cases map[string]layoutCase) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			table := sheettest.Table(t, c.content)
			if _, file, named := strings.Cut(name, " in the file "); named {
				table.File = file
			}
			r, err := reading.Read(table, dataset.Spec{Unaided: true})
			testkit.Must(t, err)
			summary := r.Summary()
			if summary.Kind != c.kind || (summary.Animals != c.animals && (c.animals > 0 || summary.Animals > 0)) {
				t.Errorf("read as %s of %v, want %s of %v", summary.Kind, summary.Animals, c.kind, c.animals)
			}
			for wanted := range strings.FieldsSeq(c.roles) {
				role, headers, named := strings.Cut(strings.TrimPrefix(wanted, "-"), "=")
				got := strings.Join(summary.Roles[role], ",")
				if (got == "") != (wanted[0] == '-') || (named && got != headers) {
					t.Errorf("roles %q, want %s", rolesOf(r), wanted)
				}
			}
			if got := questionsOf(r); got != c.questions {
				t.Errorf("questions %q, want %q", got, c.questions)
			}
		})
	}
}

var lines = sheettest.Lines

const (
	animals     = dataset.KindAnimals
	frequencies = dataset.KindLengthFrequency
	atAge       = dataset.KindCatchAtAge
	catches     = dataset.KindCatchSeries
	unknown     = dataset.KindUnknown
)

func TestClassesAcrossUnderBareHeaders(t *testing.T) {
	const hump = ",2,9,20,8,3,1"
	checkLayouts(t, map[string]layoutCase{
		"ages by sex and gear": {
			lines("sexo,arte,1,2,3,4,5,6 / H,red" + hump + " / M,red" + hump), atAge, 86, "age sex", "classes",
		},
		"a survey among the fleets": {
			lines("arte,1,2,3,4,5,6 / arrastre" + hump + " / crucero" + hump), atAge, 86, "age", "classes rows",
		},
		"Roman ages": {
			lines("Año,0,I,II,III,IV,V / 2020" + hump + " / 2021" + hump), atAge, 86, "age -index", "classes",
		},
		"a run for each sex": {
			lines("Yr,f20,f22,f24,f26,f28,f30,m20,m22,m24,m26,m28,m30 / 2020" + hump + hump + " / 2021" + hump + hump),
			frequencies, 172, "length sex", "classes",
		},
		"the same run twice": {
			lines("Yr,20,22,24,26,28,30,20,22,24,26,28,30 / 2020" + hump + hump + " / 2021" + hump + hump),
			frequencies, 86, "length", "classes counts_left_out",
		},
		"classes that widen": {
			lines("Sitio,5,10,20,35,60,100 / A" + hump + " / B" + hump), frequencies, 86, "length", "classes",
		},
		"an unknown prefix": {
			lines("Sexo,BON20,BON22,BON24,BON26,BON28,BON30 / H" + hump + " / M" + hump),
			frequencies, 86, "length", "classes",
		},
		"numbered species": {
			lines("Sexo,X32,X41,X226,X319,X504,X505 / H" + hump + " / M" + hump), unknown, 0, "-length", "columns",
		},
		"stages by month": {
			lines("Mes,I,II,III,IV,V,VI / Ene" + hump + " / Feb" + hump), unknown, 0, "-index", "columns",
		},
	})
}

func TestNoColumnOfCountsIsDroppedInSilence(t *testing.T) {
	const three = " / 10,2,1,1 / 15,9,4,2 / 20,14,8,3 / 25,6,9,0 / 30,1,2,0"
	checkLayouts(t, map[string]layoutCase{
		"the day before the month": {
			lines("TL,X2016-31-01,X2016-09-08,X2016-15-10" + three), frequencies, 62, "date -year", "",
		},
		"a misspelt month":    {lines("LT,Feb,Mzo,Abr" + three), frequencies, 62, "month", "counts"},
		"the young, by sex":   {lines("LT,Hembras,Machos,Juveniles" + three), frequencies, 62, "sex", ""},
		"a stranger after it": {lines("LT,2019,2020,(en blanco)" + three), frequencies, 56, "year", "counts_left_out"},
		"a blank column amid years": {
			lines("LT,2019,2020,,2021 / 10,2,1,,1 / 15,9,4,,2 / 20,14,8,,3 / 25,6,9,,0"), frequencies, 59, "year", "",
		},
		"a subtotal": {
			lines("LT,Ene,Feb,Total,Mar / 10,2,1,3,1 / 15,9,4,13,2 / 20,14,8,22,3 / 25,6,9,15,0"),
			frequencies, 59, "count=Ene,Feb,Mar", "",
		},
		"classes with gaps": {
			lines("LT,2019,2020 / 10,2,1 / 11,9,4 / 14,14,8 / 16,6,9 / 21,1,2"), frequencies, 56, "", "",
		},
		"a pivot table": {lines("Etiquetas de fila,H,M,Indet" + three), frequencies, 62, "length sex", "length"},
	})
}

func TestDayFirstHeadersGiveTheirMonths(t *testing.T) {
	r := read(t, lines("TL,X2016-31-01,X2016-09-08 / 10,2,1 / 15,9,4 / 20,14,8 / 25,6,9"))
	months, err := r.Whole().Months()
	if err != nil || months[0] != 1 || months[1] != 8 {
		t.Errorf("months %v, %v; want January and August", months, err)
	}
}

const withTotals = "Año,Zona,Flota,Captura / 2001,N,Red,5 / 2001,N,Cerco,7 / 2001,N,Total,12 / " +
	"2002,N,Red,4 / 2002,N,Cerco,9 / 2002,N,Total,13"

func TestRowsOfTotalsAreLeftOutUnlessSelected(t *testing.T) {
	if r := read(t, lines(withTotals)); r.Table.Len() != 4 || len(r.Table.Notes) != 1 {
		t.Errorf("%d rows and notes %v, want 4 and a warning", r.Table.Len(), r.Table.Notes)
	}
	var spec dataset.Spec
	spec.Where = []string{"Flota=Total"}
	if data, err := readWith(t, lines(withTotals), spec).Data(); err != nil || data.Len() != 2 {
		t.Errorf("the totals could not be selected: %v", err)
	}
	if got := questionsOf(read(t, lines(strings.Replace(withTotals, "13", "31", 1)))); got != "total" {
		t.Errorf("totals that do not add up raise %q", got)
	}
}

func TestYearsAcrossAndSeasons(t *testing.T) {
	const years = ",2001,2002,2003,2004"
	checkLayouts(t, map[string]layoutCase{
		"species": {lines("Especie" + years + " / Merluza,5,9,2,4 / Jurel,8,1,7,3"), catches, 0, "catch year", "catch"},
		"headers down": {
			lines("Año" + years + " / Captura,50,90,20,40 / CPUE,1.8,1.1,1.7,1.3"),
			catches, 0, "catch=Captura index=CPUE year=Año", "",
		},
		"of anything else": {
			lines("Variable" + years + " / SST,15,19,12,14 / Wind,8,1,7,3"), unknown, 0, "", "columns",
		},
		"seasons": {
			lines("Temporada,Captura / 2001/02,50 / 2002/03,90 / 2003/04,20"), catches, 0, "year=Temporada -date", "",
		},
	})
}

func TestListsOfAnimalsInOtherLayouts(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"a column for each sex":  {simulated("Machos=cm; Hembras=fork"), animals, 160, "length sex", "length"},
		"a column for each year": {simulated("2019=cm; 2020=fork; 2021=grown"), animals, 240, "length year", "length"},
		"side by side":           {simulated("LT=cm; Peso=g; LT=fork; Peso=gutted"), animals, 160, "weight", "rows"},
		"side by side, by sex": {
			simulated("TL_male=cm; W_male=g; TL_female=fork; W_female=gutted"), animals, 160, "weight sex", "rows",
		},
		"side by side, through R": {simulated("LT=cm; Peso=g; LT.1=fork; Peso.1=gutted"), animals, 80, "", "length"},
		"a row for each haul": {
			lines("Lance,L1,L2,L3,L4 / 1,31,45,28,40 / 2,44,30,39,35 / 3,37,33,42,36"),
			animals, 12, "length -release_length", "length",
		},
		"headers down": {
			lines("ID,1,2,3,4,5 / Talla,31,45,28,40,36 / Peso,300,910,220,640,470"),
			animals, 5, "length=Talla weight", "",
		},
		"means that do not say so": {
			lines("Edad,N,LT / 1,14,20.2 / 2,30,31.5 / 3,22,39.1 / 4,9,45 / 5,3,48.8"), animals, 5, "-count", "means",
		},
		"prey counted and weighed": {
			simulated("LT=cm; n_fish=1/0/0; n_crust=0/2/0; n_ceph=0/0/1; v_fish=7/0/0; v_crust=0/3/0; v_ceph=0/0/9"),
			dataset.KindStomachs, 80, "prey=n_fish,n_crust,n_ceph -count", "prey",
		},
	})
}

func TestRowsThatAreNoAnimals(t *testing.T) {
	list := simulated("No=id; Sexo=sex; LT=cm; Peso=g")
	rows := strings.SplitAfter(list, "\n")
	amid := func(row string) string { return strings.Join(rows[:40], "") + row + strings.Join(rows[40:], "") }
	beside := "LT,Peso,,Clase,Frecuencia\n31,300,,30,5\n45,910,,40,7\n" + strings.Repeat("28,220,,,\n40,640,,,\n", 5)
	checkLayouts(t, map[string]layoutCase{
		"workings at the foot": {list + "\n,,a,0.01\n,,b,3.02\n", animals, 80, "", ""},
		"tallies at the foot":  {list + "\nHembras,,45,\nMachos,,35,\n", animals, 80, "", ""},
		"spare numbers":        {list + "81,,,\n82,,,\n83,,,\n", animals, 80, "", ""},
		"a mean amid them":     {amid("Promedio,,60.1,2500\n"), animals, 80, "", ""},
		"a title amid them":    {amid("Muestreo de mayo,,,\n"), animals, 80, "", ""},
		"a summary beside":     {beside, animals, 12, "-count", "columns"},
	})
}

func TestDatesOfTheRecordAreNotThoseOfTheCapture(t *testing.T) {
	const loaded = "2030-05-20/2030-05-21"
	checkLayouts(t, map[string]layoutCase{
		"by its header":  {simulated("LT=cm; db_load_date=date; _submission_time=date"), animals, 80, "-date", ""},
		"by the years":   {simulated("LT=cm; Year=year; akfin_date=" + loaded), animals, 80, "-date year", "date"},
		"a usual header": {simulated("LT=cm; Año=year; Fecha=" + loaded), animals, 80, "date", "date"},
		"constant":       {simulated("LT=cm; akfin_date=2030-05-20"), animals, 80, "date", "date"},
		"one day's work": {simulated("LT=cm; Fecha=2030-05-20"), animals, 80, "date", ""},
	})
}

func TestWhatIsNotUnderstoodIsAsked(t *testing.T) {
	const once = "Merluza/////"
	checkLayouts(t, map[string]layoutCase{
		"a plain sheet": {
			simulated("ID=id; Fecha=date; Año=year; Lance=haul; Sexo=sex; LT=cm; Peso=g; Edad=age; IGS=noise"),
			animals, 80, "", "",
		},
		"no measurement": {simulated("V1=sex; V2=cm; V3=g"), animals, 80, "", "length"},
		"a few rows":     {lines("Sexo,foo / H,12.5 / M,17.1 / H,33 / M,8"), unknown, 0, "", ""},
		"only weights":   {simulated("Arte=text; Peso=noise"), animals, 80, "", "rows"},
		"numbered columns": {
			simulated("LT=cm; q1=noise; q2=part; q3=noise; q4=part"), animals, 80, "", "columns",
		},
		"sexes ticked":  {simulated("LT=cm; Peso=g; Macho=x/; Hembra=/x"), animals, 80, "sex", ""},
		"written once":  {simulated("Especie=" + once + "; LT=cm"), animals, 80, "", "blanks"},
		"unknown names": {simulated("Nombre=Chita/Lorna; LT=cm"), animals, 80, "-species", "species"},
		"a boat's length": {
			simulated("Date=date; Vessel=A/B/C; Length=8/12/9; Catch=noise"),
			dataset.KindFishingRecords, 0, "-length catch", "length",
		},
	})
}

func TestOtherAnimalsThanFishes(t *testing.T) {
	const rings = " / 26,9,10,12,15,19,24,6 / 22,9,10,12,15,20,,5 / 27,8,9,11,14,19,25,6"
	checkLayouts(t, map[string]layoutCase{
		"a crab's front": {simulated("FL=20/22/25; CL=42/47/55"), animals, 80, "length=CL -other_lengths", ""},
		"a dry weight":   {simulated("SL=cm; WW=g; DW=gutted"), animals, 80, "length=SL -other_lengths", ""},
		"an urchin":      {simulated("Fecha=date; Diametro=cm"), animals, 80, "length=Diametro", "length"},
		"days of larvae": {simulated("larva_id=id; SL=part; Age=8/12/20"), animals, 80, "-age", "age_unit"},
		"daily rings": {
			lines("Radius,To1,To2,To3,To4,To5,To6,Age" + rings + rings), animals, 6, "band_radii -age", "age_unit",
		},
	})
}

func TestLayoutsOfYearbooksAndSurveys(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"years over their months": {
			lines("Período,Desembarques / 1990,30 / Enero,10 / Febrero,20 / 1991,12 / Enero,5 / Febrero,7 / " +
				"1992 (1),9 / Enero,9 / Febrero,..."),
			catches, 0, "year catch=Desembarques", "",
		},
		"classes by their mean length": {
			lines("MeanLength,2010,2011,2012 / 15.5,1,2,3 / 16.5,5,6,4 / 17.5,9,8,7 / 18.5,2,1,2"),
			frequencies, 50, "length year", "",
		},
		"species by a survey's codes": {
			lines("SVSPP,LENGTH,INDWT" + strings.Repeat(" / 076,20,.1 / 076,31,.3 / 197,52,2", 9)),
			animals, 27, "species=SVSPP", "",
		},
		"a length known only by its unit": {
			lines("Edad,DA_mm / 1,20.5 / 2,31.2 / 3,38.7 / 1,22.1"), animals, 4, "length=DA_mm", "length",
		},
		"stages beside specimen numbers": {
			lines("SpecNumber,Length,Mature" + strings.Repeat(" / 101,30,0 / 102,31,1 / 103,32,3 / 104,33,2", 9)),
			animals, 36, "length -count", "mature_codes rows",
		},
		"the years worn off a spine": {
			lines("Length,MissingAge,Age1 / 60.5,0,9 / 71.2,1,14 / 80.1,3,22 / 66.3,0,11"),
			animals, 4, "age=Age1", "age",
		},
		"kilograms by month": {
			lines("Ano,Mês,Pescado,kg no Período / 1998,1,Carapau,2000 / 1998,2,Carapau,31630 / 1999,1,Carapau,870"),
			catches, 0, "year catch species", "catch",
		},
		"numbered regions": {
			lines("Año,1,2,3,4,5,8,14 / 2000,20,15,3,39,16,32,1 / 2001,35,15,1,19,8,3,1"),
			unknown, 0, "-age", "columns",
		},
		"liberty in years, unsaid": {
			lines("lenRel,lenRec,liberty / 58.4,62.2,0.25 / 49.4,55,0.4 / 44.1,60,1.1"),
			dataset.KindTags, 3, "-days_at_liberty", "liberty_unit",
		},
		"a size estimated by eye": {
			lines("EstimatedSize,Weight / 12.5,30 / 20.1,122 / 31.4,460"), animals, 3, "length=EstimatedSize", "",
		},
		"months as Excel shows them": {
			lines("Fecha,Talla / ene-61,20 / feb-61,31 / mar-99,27 / abr-05,35"), animals, 4, "date=Fecha", "",
		},
	})
}
