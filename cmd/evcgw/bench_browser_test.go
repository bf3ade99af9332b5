//go:build browser

package main

import (
	"context"
	"flag"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/browsertest"
	"evcgw/bench/sharedtest"
)

var benchPictures = flag.String("bench-pictures", "", "write screenshots of the bench report into this folder")

// openMixedReport opens the report of a whole feature in all its levels and modes, and of variedCases.
func openMixedReport(t *testing.T) (page *browsertest.Page, shoot func(name string)) {
	t.Helper()
	folder := t.TempDir()
	file := filepath.Join(folder, "report.html")
	require.NoError(t, os.WriteFile(filepath.Join(folder, "cases.yaml"), []byte(variedCases), 0o666))
	got := evcgw(t, "", "bench", filepath.Join(sharedtest.Root(t), "bench", "scenarios", "3180300"), folder, "--capture", folder, "--html", file)
	require.Equal(t, exitRejected, got.status, got.stderr)
	page = browsertest.Open(t, (&url.URL{Scheme: "file", Path: file}).String())
	return page, func(name string) {
		if *benchPictures != "" {
			page.Screenshot(filepath.Join(*benchPictures, name+".png"))
		}
	}
}

// visible counts the elements of a selector that take up room.
func visible(page *browsertest.Page, selector string) int {
	return browsertest.Eval[int](page, "[...document.querySelectorAll('"+selector+"')].filter(e => e.getClientRects().length).length")
}

func TestBrowserBenchReportFitsDesktopAndPhone(t *testing.T) {
	page, shoot := openMixedReport(t)
	for name, width := range map[string]int64{"desktop": 1280, "phone": 360} {
		page.Do(chromedp.EmulateViewport(width, 800))
		for part, address := range map[string]string{"top": "#", "map": "#coverage", "run": "#run-stop_20_1_2f_2-L2-FS"} {
			page.Await("location.hash = '" + address + "'")
			if part == "run" {
				page.Await(browsertest.Element(".run:target .sequence svg"))
			}
			shoot(name + "-" + part)
			assert.True(t, browsertest.Eval[bool](page, "document.documentElement.scrollWidth <= document.documentElement.clientWidth"), "%s %s spills over", name, part)
			assert.Empty(t, browsertest.Eval[[]string](page, `[...document.querySelectorAll('.matrix th, .matrix td, .run:target td')]
				.filter(e => e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 1).map(e => e.textContent)`), "%s %s has text that is cut", name, part)
		}
		assert.Greater(t, browsertest.Eval[float64](page, browsertest.Element(".matrix tbody th")+".clientWidth"), 300.0, "room for a title on the %s", name)
	}
	text := browsertest.Eval[string](page, browsertest.Element(".bench")+".textContent")
	assert.Contains(t, text, "mode TR after 100ms, which is too late")
	assert.NotContains(t, text, "it too late")
}

func TestBrowserBenchReportFiltersAndPrintsWhole(t *testing.T) {
	page, shoot := openMixedReport(t)
	all := visible(page, ".matrix a")
	choose := func(name, value string) {
		page.Await("(e => (e.value = '" + value + "', e.dispatchEvent(new Event('input', {bubbles: true}))))(" + browsertest.Element("#filter [name="+name+"]") + ")")
	}
	choose("verdict", "failed")
	assert.Equal(t, 2, visible(page, ".matrix a"))
	choose("level", "L2")
	assert.Equal(t, 1, visible(page, ".matrix a"))
	choose("verdict", "")
	choose("level", "")
	pick(page, "#filter input")
	page.Do(chromedp.KeyEvent("TRIPS 3.10.2"))
	page.Await(browsertest.Element("#filter output") + `.textContent.startsWith("1 of ")`)
	assert.Equal(t, 1, visible(page, ".matrix tbody tr"))

	pick(page, ".matrix a:not(.filtered)")
	pick(page, ".run:target .steps tbody:nth-of-type(4) time[tabindex]")
	page.Await(browsertest.Element(".run:target .sequence .chosen") + `?.dataset.time == ` + browsertest.Element(".run:target .steps tbody:nth-of-type(4) time") + ".textContent * 1")
	assert.Equal(t, 1, visible(page, ".run"))
	assert.Equal(t, 1, visible(page, `.map a.failed[href="#section-3.10"]`))

	page.Do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		_, err := cdp.Call(ctx, target, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
		return err
	}))
	shoot("print")
	assert.Equal(t, []int{all, all, 2, 0}, []int{visible(page, ".matrix a"), visible(page, ".run"), visible(page, ".sign"), visible(page, "#filter")})
	assert.True(t, browsertest.Eval[bool](page, "[...document.querySelectorAll('.list')].every(e => e.scrollHeight <= e.clientHeight + 1)"), "no list is cut")
	page.Await(browsertest.Element("#print-all") + ".click() ?? true")
	assert.Equal(t, 2, visible(page, ".run"))
}
