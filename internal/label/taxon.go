package label

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/species"
)

// The common names, and FAO's three letters for those that logbooks most often hold.
var (
	sharkWords = meanings(map[string]bool{
		`shark, ray, skate, dogfish, stingray, guitarfish, hammerhead, mako, thresher, smoothhound, catshark, blacktip,
		tiburon, raya, cazon, tollo, manta, guitarra, angelito, martillo, cornuda, tubarao, raia, cacao`: true,
	})
	sharkCodes = meanings(map[string]bool{
		`bsh, sma, lma, fal, ocs, bth, pth, alv, spl, spz, spk, por, dgs, gag, smd, syc, tig, ccl, cce, ccp, dus, psk,
		pls, rjc, rjm, rjn, rjh, rju`: true,
	})
	bonyWords = meanings(map[string]bool{
		`trout, salmon, bass, perch, pike, cod, haddock, hake, herring, sardine, anchovy, mackerel, tuna, snapper,
		grouper, mullet, flounder, sole, plaice, catfish, carp, tilapia, bream, croaker, walleye, bluegill, rockfish,
		eel, trucha, merluza, sardina, anchoveta, anchoa, jurel, caballa, atun, pargo, huachinango, mero, lisa,
		lenguado, bagre, corvina, robalo, sierra, bonito, dorado, mojarra, cabrilla, congrio, pejerrey, tainha,
		pescada, sardinha, garoupa, traira`: true,
	})
	bonyCodes = meanings(map[string]bool{`yft, bet, skj, alb, swo, bft, dol`: true})
)

var shortBinomial = lazy.Pattern(`^[A-Z]\.[ _]?[a-z]{4,}$`)

// NamesAFish reports a scientific name of a known genus, one cut short as in "C. limbatus", a common name or a code.
func NamesAFish(text string) bool {
	if species.Find(strings.ReplaceAll(text, "_", " "), nil) != nil || shortBinomial().MatchString(text) {
		return true
	}
	folded := Fold(text)
	return sharkCodes[folded] || bonyCodes[folded] || hasWordOf(sharkWords, folded) || hasWordOf(bonyWords, folded)
}

// NamesAShark reports a name of a shark, a ray or a chimaera.
func NamesAShark(text string) bool {
	folded := Fold(text)
	sawfish := strings.Contains(folded, "pez sierra") || strings.Contains(folded, "sawfish")
	plural := strings.NewReplacer("sharks", "shark", "rays", "ray", "tiburones", "tiburon", "rayas", "raya")
	named := hasWordOf(sharkWords, plural.Replace(folded)) || hasGenusOf(species.SharkGenera, folded)
	return named || sawfish || sharkCodes[folded]
}

// NamesABonyFish reports a name of a bony fish. A "salmon shark" is none.
func NamesABonyFish(text string) bool {
	folded := Fold(text)
	named := bonyCodes[folded] || hasWordOf(bonyWords, folded) || hasGenusOf(species.BonyGenera, folded)
	return named && !NamesAShark(text)
}

func hasGenusOf(genera []string, folded string) bool {
	words := strings.Fields(folded)
	named := func(genus string) bool { return slices.Contains(words, strings.ToLower(genus)) }
	return slices.ContainsFunc(genera, named)
}

func hasWordOf(words map[string]bool, folded string) bool {
	return slices.ContainsFunc(strings.Fields(folded), func(part string) bool { return words[part] })
}

var shellfishWords = meanings(map[string]bool{
	`shrimp, prawn, lobster, crab, squid, octopus, scallop, camaron, langostino, langosta, jaiba, centolla, calamar,
	jibia, pulpo, erizo, camarao, lagosta, caranguejo, lula, polvo`: true,
})

// NamesAShellfish reports a header such as "Camarón".
func NamesAShellfish(text string) bool { return hasWordOf(shellfishWords, Fold(text)) }

var totalWords = meanings(map[string]bool{
	`total, totales, totals, subtotal, all, both, combined, pooled, sum, suma, soma, todo, todos, todas, ambos, ambas,
	ambos sexos, both sexes, total general, grand total, combinado, combinados`: true,
})

// NamesATotal reports a label such as "Total" or "Ambos".
func NamesATotal(text string) bool { return totalWords[Fold(text)] }

var fleetWords = meanings(map[string]bool{
	`fleet, industrial, artisanal, recreational, trawl, longline, gillnet, seine, handline, flota, artesanal, deportiva,
	arrastre, palangre, espinel, enmalle, cerco, frota, arrasto, espinhel, emalhe`: true,
})

// NamesAFleet reports a header such as "Artesanal" or "Bottom trawl".
func NamesAFleet(text string) bool { return hasWordOf(fleetWords, Fold(text)) }

var gillnetWords = meanings(map[string]bool{
	`gillnet, gillnets, gillnetting, driftnet, trammel, enmalle, agallera, agalleras, trasmallo, emalhe,
	malhadeira`: true,
})

// NamesAGillnet reports a text such as "Red de enmalle".
func NamesAGillnet(text string) bool {
	folded := Fold(text)
	return hasWordOf(gillnetWords, folded) || strings.Contains(folded, "gill net")
}

var (
	preyWords = meanings(map[string]bool{
		`fish, fishes, teleost, teleosts, shrimp, shrimps, crab, crabs, squid, octopus, krill, worms, insect, insects,
		algae, plant, plants, detritus, zooplankton, digested, unidentified, remains, snail, snails, bivalves,
		pez, peces, camaron, camarones, cangrejo, cangrejos, jaiba, calamar, pulpo, insectos, algas, plantas, detrito,
		detritos, restos, moni, peixe, peixes, camarao, insetos, sedimento, escamas, moluscos, sp, spp,
		crust, ceph, mollusc, molluscs, polychaete, polychaetes, unid`: true,
	})
	taxonEnding = lazy.Pattern(
		`(idae|acea|aceos?|aceans?|[^m]oda|podos?|pods?|ptera|oidea|oida|iformes|chaeta|quetos|cera)$`)
)

// NamesPrey reports a header such as "Copepoda", "Calanus spp." or "Restos de peces".
func NamesPrey(text string) bool {
	return NamesAFish(text) || slices.ContainsFunc(strings.Fields(Fold(text)), func(part string) bool {
		return preyWords[part] || taxonEnding().MatchString(part)
	})
}
