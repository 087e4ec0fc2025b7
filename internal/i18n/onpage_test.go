package i18n

import (
	"strings"
	"testing"
)

func TestThePagesWordingsAreOfMessagesThatExist(t *testing.T) {
	catalogues := everyCatalogue(t)
	usual := map[string]entry{}
	for area, entries := range catalogues {
		for name, e := range entries {
			usual[area+strings.ReplaceAll(name, "_", "")] = e // a folder's name has no underscore
		}
	}
	for name, own := range catalogues["onpage"] {
		e, found := usual[strings.ReplaceAll(name, "_", "")]
		if !found {
			t.Errorf("onpage.%s rewords no message", name)
		}
		for value := range placeholders(own.English) {
			if found && !placeholders(e.English)[value] {
				t.Errorf("onpage.%s takes a value {%d} that its message lacks", name, value)
			}
		}
	}
}

func TestNoQuestionOnThePageSpeaksOfTheStudyFile(t *testing.T) {
	for name := range everyCatalogue(t)["reading"] {
		hasOwnCard := name == "ask_species"
		words := M("reading." + name).In(Locale{OnPage: true})
		namesATable := strings.Contains(words, "[columns]") || strings.Contains(words, "[data]")
		if strings.HasPrefix(name, "ask_") && namesATable && !hasOwnCard {
			t.Errorf("reading.%s needs a wording in onpage.toml", name)
		}
	}
}
