package importer

import (
	"archive/zip"
	"bytes"
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
)

func zipped(tb testing.TB, name, content string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	part, err := archive.Create(name)
	require.NoError(tb, err)
	_, err = part.Write([]byte(content))
	require.NoError(tb, err)
	require.NoError(tb, archive.Close())
	return out.Bytes()
}

// paragraph splits its text into runs, with what Word leaves between them.
func paragraph(words string) string {
	letters := []rune(words)
	run := func(part []rune) string {
		return `<w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">` + html.EscapeString(string(part)) + `</w:t></w:r>`
	}
	return `<w:p><w:pPr><w:tabs><w:tab w:pos="1"/></w:tabs></w:pPr>` + run(letters[:len(letters)/2]) +
		`<w:proofErr/><w:del><w:r><w:delText>NOT</w:delText></w:r></w:del><w:r><w:instrText>REF x</w:instrText></w:r><w:ins>` +
		run(letters[len(letters)/2:]) + `</w:ins></w:p>`
}

// asWord turns a text export into a Word file.
func asWord(tb testing.TB, export string) []byte {
	var body strings.Builder
	blanks, inTable := 0, false
	const endRow, deletedRow = "</w:tc></w:tr>", `<w:tr><w:trPr><w:del/></w:trPr><w:tc><w:p><w:r><w:t>gone</w:t></w:r></w:p></w:tc></w:tr>`
	for line := range strings.SplitSeq(export, "\n") {
		words, isCell := strings.CutPrefix(line, "\t")
		if line == "" {
			blanks++
			continue
		}
		if inTable && blanks == 2 {
			body.WriteString(endRow + deletedRow + "</w:tbl><w:p/>")
			inTable = false
		}
		cell := `<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>`
		if words == "" {
			cell = "<w:tc><w:tcPr><w:vMerge/></w:tcPr>"
		}
		switch {
		case isCell && !inTable:
			body.WriteString("<w:tbl><w:tr>" + cell)
			inTable = true
		case isCell && blanks > 0:
			body.WriteString(endRow + "<w:tr>" + cell)
		case isCell:
			body.WriteString("</w:tc>" + cell)
		}
		body.WriteString(paragraph(words))
		blanks = 0
	}
	return zipped(tb, "word/document.xml", `<?xml version="1.0" encoding="UTF-8"?><w:document xmlns:w="w"><w:body>`+body.String()+endRow+"</w:tbl></w:body></w:document>")
}

func scenariosOf(t *testing.T, path string) (all []string) {
	_, features := load(t, Options{}, path)
	for _, c := range features[0].Cases {
		all = append(all, c.YAML())
	}
	return all
}

func sameAsWord(t *testing.T, path string) {
	export, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, scenariosOf(t, path), scenariosOf(t, save(t, t.TempDir(), "d.docx", string(asWord(t, string(export))))), path)
}

func TestWordAndTextGiveTheSameScenarios(t *testing.T) {
	for _, path := range ownDocuments(t) {
		sameAsWord(t, path)
	}
	sameAsWord(t, changed(t, "linking", "Service brake commanded", "The flux is reversed"))
}

// byPythonDocx writes an export as a Word file, with headings and repeated cells merged.
const byPythonDocx = `
import sys, docx
word = docx.Document()
for part in sys.stdin.read().split("\n\n\n"):
    while not part.startswith("\t"):
        heading, part = part.split("\n", 1)
        word.add_heading(heading)
    rows = [row.split("\n\t") for row in part[1:].rstrip("\n").split("\n\n\t")]
    width = max(map(len, rows))
    table = word.add_table(len(rows), width)
    for cells, row in zip(rows, table.rows):
        if len(cells) < width:
            row.cells[len(cells) - 1].merge(row.cells[width - 1])
        for words, cell in zip(cells, row.cells):
            cell.text = words.replace("\n\n", "\n")
    word.add_paragraph()
word.save(sys.argv[1])
`

func TestAWordFileFromAnotherWriterGivesTheSameScenarios(t *testing.T) {
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import docx")
	const path = "testdata/speed-restriction.txt"
	export, err := os.ReadFile(path)
	require.NoError(t, err)
	word := filepath.Join(t.TempDir(), "d.docx")
	python(string(export), "-c", byPythonDocx, word)
	assert.Equal(t, scenariosOf(t, path), scenariosOf(t, word))
}

func TestADamagedOrOversizedDocumentIsRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("reads many megabytes")
	}
	content, err := os.ReadFile("testdata/linking.txt")
	require.NoError(t, err)
	export := string(content)
	word := string(asWord(t, export))
	markup := func(xml string) string { return string(zipped(t, "word/document.xml", xml)) }
	for want, content := range map[string]string{
		"no test case was found":        "",
		"neither text nor":              "\x00\x01\x02\xfe\x00\x00\x00\x07",
		"old or encrypted":              "\xD0\xCF\x11\xE0....",
		"is a PDF":                      "%PDF-1.4",
		"larger than 16 MiB":            strings.Repeat("x\n", 9<<20),
		"more than 20000 bytes":         strings.Replace(export, "Balise", strings.Repeat("x", 30_000), 1),
		"200000 table rows":             strings.Repeat("\tx\n\n", 200_001),
		"no table END CONDITIONS (INT":  export[:strings.Index(export, "\tEND CONDITIONS")],
		"a row needs the cells":         strings.Replace(export, "\tI\n\tBTM\n", "", 1),
		"step 1 follows step 1":         strings.Replace(export, "\n\t2\n\tN/A", "\n\t1\n\tN/A", 1),
		`"FX" is no mode`:               strings.Replace(export, "L1: FS", "L1: FX", 1),
		"is also at line":               export + "\n\n" + export,
		"not a valid zip":               word[:len(word)/2],
		".docx file is damaged":         word[:100] + "garbage" + word[107:],
		"no word/document.xml":          string(zipped(t, "xl/workbook.xml", "<a/>")),
		"unexpected EOF":                markup("<w:document><w:body>"),
		"inside one another":            markup(strings.Repeat("<w:tbl>", 1000)),
		"unpacks to more than":          markup(strings.Repeat(" ", 49<<20)),
		"invalid character entity &big": markup(`<!DOCTYPE a [<!ENTITY big "x">]><t>&big;</t>`),
	} {
		path := save(t, t.TempDir(), "d.docx", content)
		_, _, err := Load([]string{path}, nil, Options{})
		if assert.ErrorContains(t, err, want, want) {
			assert.True(t, strings.HasPrefix(err.Error(), path), err)
		}
	}
}
