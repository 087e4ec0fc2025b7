package pdf

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Font is a TrueType font. It may be used from several goroutines.
type Font struct {
	file []byte
	// usual has usualLetters, and serves every page that needs no others.
	usual func() (*subset, error)
}

const usualLetters = ` !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]_abcdefghijklmnopqrstuvwxyz` +
	"\u00a0°±×÷–−…∞≤≥áéíóúüñÁÉÍÓÚαλ"

// NewFont takes the font's file, which is not read until a page needs it.
func NewFont(file []byte) *Font {
	return &Font{file: file, usual: sync.OnceValues(func() (*subset, error) { return cut(file, usualLetters) })}
}

// subset is a font with only some letters.
type subset struct {
	*sfnt.Font
	packed []byte
	size   int
	// descriptor is the entries of its font descriptor, and name its name.
	descriptor, name string
}

// thousandths is the size at which a font's measures are those of a PDF.
var thousandths = fixed.I(1000)

func cut(file []byte, letters string) (*subset, error) {
	whole, err := sfnt.Parse(file)
	if err != nil {
		return nil, err
	}
	data := fpdf.UTF8CutFont(bytes.Clone(file), letters) // it writes into the bytes that it is given
	s := &subset{packed: pack(data), size: len(data)}
	if s.Font, err = sfnt.Parse(data); err != nil {
		return nil, err
	}
	// The whole font has been parsed, and has these.
	name, _ := whole.Name(nil, sfnt.NameIDPostScript)
	metrics, _ := whole.Metrics(nil, thousandths, font.HintingNone)
	box, _ := whole.Bounds(nil, thousandths, font.HintingNone)
	s.name = tagOf(letters) + "+" + name
	s.descriptor = fmt.Sprintf("/FontName /%s /Flags 4 /FontBBox [%d %d %d %d] /ItalicAngle %g /StemV 80\n"+
		"/Ascent %d /Descent %d /CapHeight %d",
		s.name, box.Min.X.Round(), -box.Max.Y.Round(), box.Max.X.Round(), -box.Min.Y.Round(),
		whole.PostTable().ItalicAngle, metrics.Ascent.Round(), -metrics.Descent.Round(), metrics.CapHeight.Round())
	return s, nil
}

// tagOf is the six capitals that tell one subset of a font from another.
func tagOf(letters string) string {
	tag := make([]byte, 6)
	sum := crc32.ChecksumIEEE([]byte(letters))
	for i := range tag {
		tag[i] = byte('A' + sum%26)
		sum /= 26
	}
	return string(tag)
}

// usedFont is a font and the letters that a page sets in it. A letter's code is its place among them, from 1.
type usedFont struct {
	*Font
	letters []rune
}

func (u *usedFont) code(letter rune) int {
	letter = min(letter, unicode.ReplacementChar) // a subset knows 16 bits
	if !slices.Contains(u.letters, letter) {
		u.letters = append(u.letters, letter)
	}
	return slices.Index(u.letters, letter) + 1
}

func (u *usedFont) subset() (*subset, error) {
	isUnusual := func(letter rune) bool { return !strings.ContainsRune(usualLetters, letter) }
	if slices.ContainsFunc(u.letters, isUnusual) {
		return cut(u.file, " "+string(u.letters))
	}
	return u.usual()
}

// addTo writes a composite font (§9.7), and refers to it.
func (u *usedFont) addTo(f *file) (string, error) {
	s, err := u.subset()
	if err != nil {
		return "", err
	}
	glyphs := []byte{0, 0}
	var widths strings.Builder
	var buffer sfnt.Buffer
	for _, letter := range u.letters {
		glyph, _ := s.GlyphIndex(&buffer, letter) // one that is lacking is the empty box, 0
		width, _ := s.GlyphAdvance(&buffer, glyph, thousandths, font.HintingNone)
		glyphs = binary.BigEndian.AppendUint16(glyphs, uint16(glyph))
		fmt.Fprintf(&widths, "%d ", width.Round())
	}
	outlines := f.addStream(s.packed, fmt.Sprintf("/Length1 %d", s.size))
	descriptor := f.add("<</Type /FontDescriptor " + s.descriptor + " /FontFile2 " + outlines + ">>")
	glyphMap := f.addStream(pack(glyphs), "")
	descendant := f.add(fmt.Sprintf("<</Type /Font /Subtype /CIDFontType2 /BaseFont /%s /FontDescriptor %s\n"+
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> /CIDToGIDMap %s /W [1 [%s]]>>",
		s.name, descriptor, glyphMap, &widths))
	meanings := f.addStream(pack(u.meanings()), "")
	return f.add(fmt.Sprintf("<</Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H\n"+
		"/DescendantFonts [%s] /ToUnicode %s>>", s.name, descendant, meanings)), nil
}

// meanings is the map from codes to letters (§9.10.3), by which the text can be searched and copied.
func (u *usedFont) meanings() []byte {
	const mostInAList = 100
	text := []byte("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n")
	for some := range slices.Chunk(u.letters, mostInAList) {
		text = fmt.Appendf(text, "%d beginbfchar\n", len(some))
		for _, letter := range some {
			text = fmt.Appendf(text, "<%04X> <%04X>\n", u.code(letter), letter)
		}
		text = append(text, "endbfchar\n"...)
	}
	return append(text, "endcmap CMapName currentdict /CMap defineresource pop end end\n"...)
}
