package pdf

import (
	"bytes"
	"fmt"
	"strings"
	"sync"

	"github.com/klauspost/compress/zlib"
)

// file is numbered objects, as ISO 32000-1 §7.5 lays them out. It has no date, so that its bytes do not change.
type file struct {
	text    bytes.Buffer
	offsets []int
}

// add writes an object, and gives the words that refer to it.
func (f *file) add(object string) string {
	f.offsets = append(f.offsets, f.text.Len())
	fmt.Fprintf(&f.text, "%d 0 obj\n%s\nendobj\n", len(f.offsets), object)
	return fmt.Sprintf("%d 0 R", len(f.offsets))
}

// addStream takes data that are packed already, and any further entries of its dictionary.
func (f *file) addStream(packed []byte, entries string) string {
	dictionary := fmt.Sprintf("<</Length %d /Filter /FlateDecode %s>>", len(packed), entries)
	return f.add(dictionary + "\nstream\n" + string(packed) + "\nendstream")
}

var packers = sync.Pool{New: func() any { return zlib.NewWriter(nil) }}

func pack(data []byte) []byte {
	var packed bytes.Buffer
	packer := packers.Get().(*zlib.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	_, _ = packer.Write(data) // a buffer takes anything
	_ = packer.Close()
	return packed.Bytes()
}

// Bytes is the file of the page, with its fonts.
func (p *Page) Bytes() ([]byte, error) {
	var f file
	f.text.WriteString("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	var fonts, states strings.Builder
	for i, used := range p.fonts {
		font, err := used.addTo(&f)
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(&fonts, "/F%d %s ", i, font)
	}
	for _, opacity := range p.opacities {
		share := float64(opacity) / 0xff
		fmt.Fprintf(&states, "/A%d <</CA %.3f /ca %.3f>> ", opacity, share, share)
	}
	content := f.addStream(pack(p.content), "")
	parent := len(f.offsets) + 2 // it follows the page
	page := f.add(fmt.Sprintf("<</Type /Page /Parent %d 0 R /MediaBox [0 0 %.2f %.2f] /Contents %s\n"+
		"/Resources <</Font <<%s>> /ExtGState <<%s>>>>>>", parent, p.width, p.height, content, &fonts, &states))
	pages := f.add("<</Type /Pages /Count 1 /Kids [" + page + "]>>")
	root := f.add("<</Type /Catalog /Pages " + pages + ">>")

	table := f.text.Len()
	fmt.Fprintf(&f.text, "xref\n0 %d\n0000000000 65535 f \n", len(f.offsets)+1)
	for _, offset := range f.offsets {
		fmt.Fprintf(&f.text, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&f.text, "trailer\n<</Size %d /Root %s>>\nstartxref\n%d\n%%%%EOF\n", len(f.offsets)+1, root, table)
	return f.text.Bytes(), nil
}
