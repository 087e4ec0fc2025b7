// Package species finds scientific names in text, to set them in italics.
package species

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// genera are those of the commonly fished sharks and rays, and of their usual prey. A list is
// used because no pattern can tell "Raya tecolote" from a Latin binomial.
var genera = slices.Concat(SharkGenera, BonyGenera, invertebrates)

// SharkGenera are those of sharks, rays and chimaeras.
var SharkGenera = strings.Fields(`
	Aetobatus Alopias Amblyraja Apristurus Atlantoraja Bathyraja Beringraja Callorhinchus Carcharhinus Carcharias
	Carcharodon Centrophorus Centroscymnus Cephaloscyllium Cetorhinus Chiloscyllium Chimaera Dalatias Dasyatis
	Deania Diplobatis Dipturus Echinorhinus Etmopterus Galeocerdo Galeorhinus Galeus Ginglymostoma Glaucostegus
	Gymnura Heptranchias Heterodontus Hexanchus Himantura Hydrolagus Hypanus Isogomphodon Isurus Lamna Leucoraja
	Manta Mobula Mustelus Myliobatis Narcine Nasolamia Negaprion Notorynchus Odontaspis Orectolobus Paratrygon
	Potamotrygon Prionace Pristis Psammobatis Pseudobatos Pseudocarcharias Pteroplatytrygon Raja Rhina Rhincodon
	Rhinobatos Rhinoptera Rhizoprionodon Rhynchobatus Rioraja Rostroraja Schroederichthys Scyliorhinus Somniosus
	Sphyrna Squalus Squatina Stegostoma Sympterygia Tetronarce Torpedo Triaenodon Triakis Urobatis Urolophus
	Urotrygon Zapteryx Zearaja`)

// BonyGenera are those of bony fishes.
var BonyGenera = strings.Fields(`
	Anchoa Auxis Benthosema Caranx Centropomus Coryphaena Cynoscion Engraulis Epinephelus Gadus Haemulon Herichthys
	Katsuwonus Lagodon Lutjanus Merluccius Micropogonias Mugil Mycteroperca Oncorhynchus Opisthonema Salmo Sarda
	Sardinella Sardinops Scomber Scomberomorus Sebastes Thunnus Trachurus Xiphias`)

var invertebrates = strings.Fields(`
	Ancistrocheirus Callinectes Dosidicus Histioteuthis Illex Litopenaeus Loligo Lolliguncula Octopus Ommastrephes
	Penaeus Pleuroncodes Portunus Squilla Sthenoteuthis`)

var (
	binomial    = lazy.Pattern(`\b([A-Z][a-z]+)(?: (\p{Ll}+))?`)
	notEpithets = strings.Fields(`and are con del das dos for from has have las los near off para por que
		ray rays shark sharks spp the with`)
)

// Find gives the start and end of each scientific name in text, in order: a known genus with its
// epithet, or any of the given names.
func Find(text string, names []string) [][2]int {
	var found [][2]int
	for _, name := range names {
		at := strings.Index(text, name)
		if at >= 0 && name != "" {
			found = append(found, [2]int{at, at + len(name)})
		}
	}
	for _, match := range binomial().FindAllStringSubmatchIndex(text, -1) {
		genus := [2]int{match[2], match[3]}
		second := [2]int{match[4], match[5]}
		if !slices.Contains(genera, text[genus[0]:genus[1]]) || second[0] < 0 {
			continue
		}
		epithet := text[second[0]:second[1]]
		switch {
		case epithet == "sp" || epithet == "spp":
			found = append(found, genus)
		case len(epithet) > 2 && !slices.Contains(notEpithets, epithet):
			found = append(found, [2]int{genus[0], second[1]})
		}
	}
	slices.SortFunc(found, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], b[1]-a[1]) })
	var apart [][2]int
	for _, place := range found {
		if len(apart) == 0 || place[0] >= apart[len(apart)-1][1] {
			apart = append(apart, place)
		}
	}
	return apart
}
