package source_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func sample(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/" + name)
	require.NoError(tb, err)
	return string(data)
}

// heard returns a file's items, none of which may be refused, and its notices.
func heard(tb testing.TB, file string, mapping ...string) (items []*source.Item, notices string) {
	tb.Helper()
	options := source.Options{Notice: func(notice string) { notices += notice + "\n" }}
	for _, text := range mapping {
		column, err := source.ParseColumn(text)
		require.NoError(tb, err)
		options.Columns = append(options.Columns, column)
	}
	items, err := read(withBits.Replace(file), options)
	require.NoError(tb, err)
	for _, it := range items {
		require.NoError(tb, it.Err, it.Where())
	}
	return items, notices
}

// named returns each item's name and position.
func named(items []*source.Item) (out []string) {
	for _, it := range items {
		place := "nowhere"
		if it.Position != nil {
			place = fmt.Sprint(float64(*it.Position))
		}
		out = append(out, it.Label+"@"+place)
	}
	return out
}

func TestNamedTelegramsKeepTheirPlaces(t *testing.T) {
	for name, want := range map[string][]string{
		"telegrams.xlsx": {"S1_0@100", "S1_1@103"}, "telegrams.xml": {"S1_0@100", "S1_1@103"},
		"km-column-ignored.csv": {"S1_0@12100", "S1_1@12103"},
	} {
		items, notices := heard(t, sample(t, name))
		assert.Equal(t, want, named(items), name)
		assert.Equal(t, source.Balise, items[1].Kind)
		assert.Empty(t, notices, name)
	}
}

func TestKilometres(t *testing.T) {
	for _, file := range []string{
		"km,hex\n12.103,<T>", "KP;hex\n12,103;<T>", "position_km,hex\n\"12,103\",<T>", "PK\thex\n12+103\t<T>", "position_m,hex\nkm 12+103,<T>",
		"km;hex\n12,1+03;<T>", "position,hex\n12.103 km,<T>", "position,hex\n[km],\n12.103,<T>", "km,hex\n12103 m,<T>", "km,hex\nK12+103.0,<T>",
		`{"km":12.103,"hex":"<T>"}`,
	} {
		items, _ := heard(t, file)
		assert.Equal(t, []string{"@12103"}, named(items), file)
	}
	assert.Contains(t, brief(t, "km,hex\n12+34,"+first)[0], "needs three digits of metres")
}

func TestUnusedPlaceOrTimeDrawsANotice(t *testing.T) {
	for file, want := range map[string]string{
		"hex,Chainage\n<T>,100":                       `line 1: "Chainage" looks like a position but is not used; --column position_m=Chainage would read it`,
		"hex,Logged at\n<T>,12:00:01":                 `--column 'time_s=Logged at'`,
		"position_m;hex\n1.000;<T>\n1.003;<T>":        `"1.000" is read with '.' as its decimal mark`,
		"position_m,km,hex\n100,12.1,<T>":             `"km" looks like a position`,
		`{"hex":"<T>","distance":5}`:                  `"distance" looks like a position`,
		"Ort;Telegramm\n100;<T>\n103;<T>":             "--column position_m=Ort --column hex=Telegramm",
		`<b mileage="5"><telegram><T></telegram></b>`: `"mileage" looks like a position`,
		"time_s,mode,level,hex\n0,manual,high,<T>":    "the recorded levels, modes and brakes are not used",
	} {
		items, notices := heard(t, file)
		assert.Equal(t, source.Balise, items[0].Kind, file)
		assert.Contains(t, notices, want)
	}
	_, notices := heard(t, "time_s,position_m,note,line speed,hex\n0,0,x,80,<T>")
	assert.Empty(t, notices)
}

func TestUnknownColumnsAreMappedAsTheErrorShows(t *testing.T) {
	const file = "Fahrt 7\nZeit;Weg [m];Tempo;Daten\n0;1200;0;\n12,5;1234,5;40;<T>\n"
	_, err := read(withBits.Replace(file), source.Options{})
	require.ErrorContains(t, err, "line 2")
	require.ErrorContains(t, err, "--column time_s=Zeit --column 'position_m=Weg [m]' --column speed_kmh=Tempo --column hex=Daten")
	items, notices := heard(t, file, "time_s=Zeit", "position_m=Weg [m]", "speed_kmh=tempo", "hex=Daten")
	assert.Equal(t, []string{"@1200", "@1234.5"}, named(items))
	assert.Equal(t, source.Balise, items[1].Kind)
	assert.Empty(t, notices)

	for _, columns := range [][]source.Column{{{Name: "hex", Header: "Data"}}, {{Name: "time_s", Header: "Zeit"}, {Name: "hex", Header: "Data"}}} {
		_, err = read(withBits.Replace(file), source.Options{Columns: columns})
		assert.ErrorContains(t, err, `line 2: no column is headed "Data"`)
	}
	for text, want := range map[string]string{"Zeit": "is not NAME=HEADER", "time_z=Zeit": `did you mean "time_s"`, "Uhr=time_s": "stands one of time_s"} {
		_, err := source.ParseColumn(text)
		assert.ErrorContains(t, err, want)
	}
}

// sheets.xlsx was written by XlsxWriter, with shared strings, dates, a formula and rich text.
func TestWorkbookOfSeveralSheets(t *testing.T) {
	items, notices := heard(t, sample(t, "sheets.xlsx"))
	assert.Equal(t, []string{"Süd '1'@12100", "@12103", "@nowhere"}, named(items))
	assert.Equal(t, []string{first, second, message}, []string{upper(items[0].Data), upper(items[1].Data), upper(items[2].Data)})
	assert.Equal(t, `sheet "Run", line 6`, items[1].Where())
	assert.InDelta(t, 12.5, items[1].Time.Seconds(), 0)
	assert.Contains(t, notices, `sheet "Cover" is left out`)
	assert.Contains(t, notices, `sheet "Old" is left out: it is hidden`)
}

// workbookOf returns a workbook of one sheet.
func workbookOf(tb testing.TB, rows, texts string) string {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]string{
		"xl/workbook.xml":            `<workbook><sheet name="A" id="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationship Id="1" Type="/worksheet" Target="a.xml"/>`,
		"xl/a.xml":                   "<sheetData>" + rows + "</sheetData>",
		"xl/sharedStrings.xml":       "<sst>" + texts + "</sst>",
	} {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		require.NoError(tb, err)
		_, err = part.Write([]byte(content))
		require.NoError(tb, err)
	}
	require.NoError(tb, archive.Close())
	return file.String()
}

func TestXMLOfAnySchema(t *testing.T) {
	for _, file := range []string{
		`<l><b name="A" km="0.1" data="<T>"/><b name="B" km="0+103" data="<T>"/></l>`,
		`<l time="2024-01-31T12:00:00"><b kind="fixed"><hex><T></hex><name>A</name><position_m>100</position_m></b><b id="B"><position unit="km">0,103</position><bits><![CDATA[<T>]]></bits></b></l>`,
		`<l><name>A</name><km>0.1</km><telegram><T></telegram><name>B</name><km>0.103</km><telegram><T></telegram></l>`,
		`<l xmlns="urn:x"><g name="A" km="0.1"><b position="1"><telegram><T></telegram></b></g><telegram name="B" km="0.103">` + "\nA0007F80\n2000BFC0\n" + `</telegram></l>`,
	} {
		items, _ := heard(t, file)
		assert.Equal(t, []string{"A@100", "B@103"}, named(items), file)
		assert.Equal(t, []string{first, first}, []string{upper(items[0].Data), upper(items[1].Data)})
		assert.Nil(t, items[0].Time)
	}
	assert.Equal(t, []string{"line 2: character 3, 'G', is not a hex digit"}, brief(t, "<l>\n<telegram>A0G07F802000BFC0</telegram></l>"))
}

func TestBadXMLAndWorkbooksAreRefused(t *testing.T) {
	for want, file := range map[string]string{
		"line 2: the XML is not well formed": "<a>\n</b>",
		"invalid character entity &x;":       `<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>`,
		"no element or attribute":            "<a>words</a>",
		"more than 64 deep":                  strings.Repeat("<a>", 65),
		"longer than the limit":              "<a>" + strings.Repeat("0", source.MaxLine+1),
		"which the workbook lacks":           workbookOf(t, `<row><c t="s"><v>3</v></c></row>`, ""),
		"more than 1048576 rows":             workbookOf(t, `<row r="9999999999"/>`, ""),
		"more than 16384 cells":              workbookOf(t, `<row><c r="ZZZZZZZZZZZZZZZZ1"/></row>`, ""),
		"holds no telegram":                  workbookOf(t, "", ""),
	} {
		_, err := read(file, source.Options{})
		assert.ErrorContains(t, err, want)
	}
}

func TestWrappedTelegramIsNeverAMessage(t *testing.T) {
	items, _ := heard(t, sample(t, "wrapped-4-good-telegrams.txt"))
	require.Len(t, items, 4)
	for _, it := range items {
		assert.NotNil(t, it.AirGap)
	}
	// Telegrams whose first bytes state a length at which a line ends.
	r := rand.New(rand.NewPCG(1, 2))
	for found := 0; found < 3; {
		telegram := language.Telegram{Counter: language.CounterFitsAll, Group: etcs.GroupID(r.IntN(1 << 23))}
		user, err := telegram.Encode(language.Unfilled)
		require.NoError(t, err)
		filled, shaped := forms(t, airgap.Long, upper(user))
		stated := int(shaped[1])<<2 | int(shaped[2])>>6
		if shaped[0] >= 64 || stated < 8 || stated > 64 || stated == 43 {
			continue
		}
		found++
		assert.Equal(t, []string{"balise " + upper(filled), "radio " + message}, brief(t, wrapped(shaped, stated)+message), stated)
	}
	assert.Len(t, brief(t, strings.Repeat(message+"\n", 20)), 20)
}

func FuzzXML(f *testing.F) {
	f.Add(sample(f, "telegrams.xml"))
	f.Add(`<l><g id="A"><position unit="km">1</position><shaped>` + first + `</shaped><user_hex>` + first + `</user_hex></g></l>`)
	f.Fuzz(fuzzItems)
}

func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="2"><c r="B2" t="s"><v>0</v></c><c><v>1.234</v></c></row>`, "<si><t>"+first+"</t></si>", sample(f, "telegrams.xlsx"))
	f.Fuzz(func(t *testing.T, rows, texts, archive string) {
		fuzzItems(t, workbookOf(t, rows, texts))
		fuzzItems(t, archive)
	})
}
