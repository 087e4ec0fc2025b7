package i18n

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func placeholders(pattern string) map[int]bool {
	used := map[int]bool{}
	for _, match := range placeholder().FindAllStringSubmatch(pattern, -1) {
		i, _ := strconv.Atoi(match[1])
		used[i] = true
	}
	return used
}

// everyCatalogue reads this package's catalogues and those of the analyses, which it cannot import.
func everyCatalogue(t *testing.T) map[string]map[string]entry {
	t.Helper()
	shared, _ := filepath.Glob("catalog/*.toml")
	own, _ := filepath.Glob("../analyses/*/messages.toml")
	prose, _ := filepath.Glob("../analyses/*/manuscript.toml")
	if len(shared) == 0 || len(own) == 0 {
		t.Fatal("the catalogues were not found")
	}
	all := map[string]map[string]entry{}
	for _, path := range slices.Concat(shared, own, prose) {
		source, err := os.ReadFile(filepath.Clean(path))
		if err != nil {
			t.Fatal(err)
		}
		area := strings.TrimSuffix(filepath.Base(path), ".toml")
		folder := filepath.Base(filepath.Dir(path))
		switch {
		case slices.Contains(own, path):
			area = folder
		case slices.Contains(prose, path):
			area = folder + "prose"
		}
		all[area], err = parse(source)
		if err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	return all
}

func TestEveryEntryIsInBothLanguages(t *testing.T) {
	for area, entries := range everyCatalogue(t) {
		for name, e := range entries {
			if e.English == "" || e.Spanish == "" {
				t.Errorf("%s.%s lacks a language", area, name)
			}
			if !maps.Equal(placeholders(e.English), placeholders(e.Spanish)) {
				t.Errorf("%s.%s has other placeholders in Spanish", area, name)
			}
		}
	}
}

func TestSpanishNamesValuesAndRolesInSpanish(t *testing.T) {
	catalogues := everyCatalogue(t)
	alsoKeys := strings.Fields("true false length_unit weight_unit leave_out mature maternal rebound")
	word := regexp.MustCompile(`[\pL_\-\[\].]*[\pL\]]( =)?`) // a key, a flag or a table takes in its marks
	for area, entries := range catalogues {
		if area == "manual" { // the reference gives each value under both its names
			continue
		}
		for name, e := range entries {
			for _, typed := range word.FindAllString(e.Spanish, -1) {
				value, known := catalogues["choice"][typed]
				if known && len(typed) > 2 && value.Spanish != typed && !slices.Contains(alsoKeys, typed) {
					t.Errorf("%s.%s has %q for %q", area, name, typed, value.Spanish)
				}
			}
		}
	}
}

// literalKey returns the key of a call i18n.M("key", …) or i18n.Err("key", …).
func literalKey(call *ast.CallExpr) (string, bool) {
	selector, ok := call.Fun.(*ast.SelectorExpr)
	if !ok || len(call.Args) == 0 || (selector.Sel.Name != "M" && selector.Sel.Name != "Err") {
		return "", false
	}
	if pkg, ok := selector.X.(*ast.Ident); !ok || pkg.Name != "i18n" {
		return "", false
	}
	literal, ok := call.Args[0].(*ast.BasicLit)
	if !ok {
		return "", false
	}
	key, err := strconv.Unquote(literal.Value)
	return key, err == nil
}

func TestEveryMessageInTheCodeIsInTheCatalogues(t *testing.T) {
	positions := token.NewFileSet()
	catalogues := everyCatalogue(t)
	checked := 0
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.Contains(path, "node_modules") {
			return err
		}
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			call, ok := node.(*ast.CallExpr)
			if !ok {
				continue
			}
			key, ok := literalKey(call)
			if !ok {
				continue
			}
			checked++
			area, name, _ := strings.Cut(key, ".")
			e, found := catalogues[strings.ReplaceAll(area, "_", "")][name] // a folder's name has no underscore
			want := len(placeholders(e.English))
			if !found {
				t.Errorf("%s: no message %q", positions.Position(call.Pos()), key)
			} else if !call.Ellipsis.IsValid() && want != len(call.Args)-1 {
				t.Errorf("%s: %q takes %d values", positions.Position(call.Pos()), key, want)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d messages: %v", checked, err)
	}
}
