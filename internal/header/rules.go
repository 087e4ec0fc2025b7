package header

// The claims that are no role of a study, and help to read the others.
const (
	MeanLength = "mean_length"
	LowerBound = "lower_bound"
	UpperBound = "upper_bound"
	Class      = "class"  // of what, the header does not say
	Number     = "number" // an animal's, or how many
	Total      = "total"
	Percent    = "percent"
	Haul       = "haul"
	Latitude   = "latitude"
	Longitude  = "longitude"
	Unit       = "unit" // of what, its values say
	Reader     = "reader"
	Increment  = "increment" // of length, since release
)

const (
	ofLength   = "total fork standard precaudal carapace mantle posture unit_length capture "
	ofWeight   = "total whole posture unit_mass capture "
	ofTime     = "year month week day "
	ofOrgan    = "length width diameter unit_length side outer mean total "
	ofMaturity = "sexual stage maturity mature immature female male gonad class group type final id "
	ofCount    = "total absolute raised capture length class number count sample "
	ofCatch    = "total weight unit_mass unit_bulk nominal whole number biomass "
	ofIndex    = "# nominal catch biomass unit_mass unit_bulk number percent count haul day effort mean total " +
		"species place season "
)

var rules = []rule{
	{"length", 1.05, "length total", ofLength},
	{"length", 1, "length", "posture unit_length capture"},
	{"length", 0.95, "length fork", ofLength},
	{"length", 0.9, "length", ofLength},
	{"length", 0.85, "length final", "total unit_length"}, // "estimated size"
	{"length", 0.85, "width disc|carapace", "unit_length total"},
	{"length", 0.8, "fork|precaudal", "unit_length"},
	{"length", 0.7, "length disc", "unit_length"},
	{"length", 0.7, "length class|mid|group", ofLength + "class mid group"},
	{"length", 0.8, "longitude sample", "unit_length"}, // "longitud muestra", but not "sample size"
	{"length", 0.7, "diameter|height carapace", "unit_length"},
	{"length", 0.6, "length total|fork|standard", ofLength + "width disc"}, // "Size: CL, CW or TL"
	{"length", 0.5, "unit_length", ""},
	{MeanLength, 0.6, "length mean", ofLength + "age"},
	{LowerBound, 0.9, "lower", ofLength + "length limit class"},
	{UpperBound, 0.9, "upper", ofLength + "length limit class"},
	{Class, 0.6, "class|mid", "class mid unit_length"},
	{"length_type", 1.1, "length type", ""},
	{Unit, 1.1, "unit", "length weight age type"},

	{"weight", 1.05, "weight total|whole", ofWeight},
	{"weight", 1, "weight", ofWeight},
	{"weight", 0.7, "weight gutted", ofWeight},
	{"weight", 0.45, "unit_mass", ""},
	{"mean_weight", 0.9, "weight mean", ofWeight + "age"},
	{"body_depth", 0.7, "height", "unit_length"},

	{"age", 1.05, "age final|capture", ofTime + "final capture structure"},
	{"age", 1, "age", ofTime + "class group"},
	{"age", 0.9, "age structure", ofTime},
	{"age", 0.6, "band number|count", "total structure final growth"},
	{"age", 0.9, "age absolute", ofTime},
	{"age", 0.6, "band pair", "number count total"},
	{"age", 0.65, "band growth", "number count"},
	{"age", 0.6, "increment number|count", "total structure growth"},
	{"age", 0.6, "increment|band day", "total number count structure growth"},
	{"readers", 1.1, "reader #", ofTime + "age band count number structure"},
	{"readers", 0.8, "reader", ofTime + "age band count number structure"},
	{"readers", 0.95, "age #", ofTime + "structure radius"},
	{"readers", 0.6, "structure #", "age"},
	{Reader, 0.7, "reader", "id name number"},
	{"edge", 1, "edge", "type ratio structure class id"},
	{"marginal_increment", 1, "marginal increment", "ratio percent"},
	{"radius", 1, "radius", "structure total capture unit_length"},
	{"band_radii", 1.1, "radius|band #", "radius band unit_length"},
	{"band_radius", 1.1, "radius band", "unit_length"},
	{"band", 0.9, "band", "number"},

	{"id", 1.05, "id|number animal", "id number tag"},
	{"id", 1, "id|tag", "id tag number"},
	{"id", 0.8, "animal", ""},
	{"id", 0.7, "id species", ""},
	{"id", 0.7, "sample|structure id|number", "id number"},
	{"id", 0.55, "sample", ""},
	{"id", 0.5, "id capture", ""},
	{"id", 0.9, "mother", "id number tag"},
	{"id", 0.75, "female id|number", "id number"},
	{Number, 0.9, "number", "total"},
	{Haul, 0.9, "haul", "id number name"},
	{"species", 1.05, "scientific name|species", "name species"},
	{"species", 1.04, "species name", ""},
	{"species", 1.02, "species", ""},
	{"species", 1, "species", "name id type capture genus group final"},
	{"species", 0.95, "common name", "species"},
	{"species", 0.5, "name|stock|common|scientific", "name id"},
	{"place", 1, "place", "name capture id"},
	{Latitude, 1, "latitude", "final capture haul release place sample"},
	{Longitude, 0.9, "longitude", "final capture haul release place sample"},

	{"date", 1, "date", ofTime + "capture sample haul time clock"},
	{"date", 0.9, "date catch", ofTime + "time clock"},
	{"month", 1, "month", "capture sample number name"},
	{"year", 1, "year", "capture sample"},
	{"year", 0.9, "year haul", ""},
	{"month", 0.9, "month haul", ""},
	{"year", 0.5, "time|season", ""},

	{"sex", 1, "sex", "id type female male unsexed final sexual"},
	{"mature", 1, "maturity|mature", ofMaturity},
	{"mature", 0.9, "stage sexual|gonad|female|male", ofMaturity},
	{"mature", 0.9, "stage uterus|clasper", ofMaturity},
	{"mature", 0.9, "calcified", "clasper stage"},
	{"mature", 0.6, "stage", "class id"},
	{"maternal", 1, "maternal", "stage female"},
	{"litter", 1, "litter|embryo", "litter embryo number count total"},
	{"litter", 1.05, "litter length", ""},
	{"litter", 0.9, "fecundity", "uterus total absolute"},
	{"female_embryos", 1.05, "embryo female", "number count total"},
	{"male_embryos", 1.05, "embryo male", "number count total"},
	{"embryo_length", 1, "embryo length|width", ofLength + "# mean disc"},
	{"embryo", 0.9, "embryo", ""},
	{"oocyte", 1, "oocyte diameter|length|unit_length", ofOrgan},
	{"clasper", 1, "clasper", ofOrgan},
	{"clasper", 0.8, "clasper inner", ofOrgan},
	{"testis", 1, "testis", ofOrgan},
	{"oviducal_gland", 1, "gland", ofOrgan},
	{"uterus", 1, "uterus", ofOrgan},

	{"count", 1, "count", ofCount},
	{"count", 0.95, "number catch|capture|length|raised", ofCount + "catch age"},
	{"count", 0.8, "number clock", ""}, // caught in an hour
	{Total, 0.8, "total", "number count"},
	{Percent, 0.8, "percent", "count length total number"},

	{"release_length", 1.1, "length release", ofLength + "tag"},
	{"release_length", 1, "length tag", ofLength},
	{"recapture_length", 1.1, "length recapture", ofLength},
	{"release_time", 1.1, "date|time release|tag", ofTime + "date time"},
	{"recapture_time", 1.1, "date|time recapture", ofTime + "date time"},
	{"days_at_liberty", 1.1, "liberty", ofTime + "time"},
	{"days_at_liberty", 0.9, "change time|day", ofTime + "time"},
	{Increment, 1, "change|growth|increment length", ofLength},
	{Increment, 0.6, "growth|increment", "unit_length"},

	{"prey", 1, "prey", "species name type scientific common stomach genus"},
	{"prey_category", 1.05, "prey group|class", "stomach"},
	{"prey_category", 0.5, "group", ""},
	{"count", 1.05, "prey number|count", "total number count"},
	{"mass", 1.05, "prey weight|volume|biomass", "unit_mass unit_volume whole total"},
	{"mass", 0.8, "volume|biomass", "unit_mass unit_volume"},
	{"stomach", 1, "stomach", "id number sample"},
	{"trophic_level", 1, "trophic level", "prey"},
	{"fullness", 1, "fullness", "stomach stage index percent level"},
	{"digestion", 1, "digestion", "stage index level prey"},

	{"catch", 1, "catch", ofCatch},
	{"catch", 0.8, "catch season", "total weight unit_mass unit_bulk"},
	{"catch", 0.9, "catch volume|count", ofCatch},
	{"catch", 0.6, "unit_bulk", "total weight"},
	{"effort", 1, "effort", "total nominal number day haul other clock duration unit_bulk tackle"},
	{"effort", 0.6, "duration", "capture haul time total mean soaking tackle"},
	{"effort", 0.7, "number haul", ""},
	{"effort", 0.6, "haul|tackle", "haul tackle capture total"},
	{"effort", 0.7, "time|clock soaking|at_sea", "capture haul total"},
	{"effort", 0.6, "time capture", "total"},
	{"effort", 0.7, "tackle number|count", "number count total capture haul"},
	{"effort", 0.8, "day haul|capture|at_sea", "number total place tackle"},
	{"index", 0.9, "catch rate", ofIndex},
	{"index", 1, "index", ofIndex},
	{"index", 0.6, "survey", ofIndex + " year season part"},
	{"spawners", 1, "spawners", "stock biomass unit_bulk number total"},
	{"spawners", 0.6, "stock", "biomass length"},
	{"recruits", 1, "recruits", "# age number unit_bulk total"},
}
