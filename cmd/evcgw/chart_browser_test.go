//go:build browser

package main

import (
	"flag"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"

	"evcgw/bench/browsertest"
)

var chartPicture = flag.String("chart-picture", "", "write the picture of the replay chart to this file")

func TestBrowserExploresTheJourneyChart(t *testing.T) {
	page := openReport(t, "replay", "../../docs/examples/late-braking.csv", "--start", "L1/SR")
	page.AwaitText("#detail h2", "service brake commanded")
	if *chartPicture != "" {
		page.Do(chromedp.EmulateViewport(1280, 1000))
		page.Await(`document.getElementById("chart").clientWidth === view.width`)
		page.Screenshot(*chartPicture)
	}
	page.Click("#behind summary")
	page.Await(`document.querySelector("#behind[open] mark")?.textContent.trim().startsWith("NID_PACKET = 27")`)
	page.Click("#behind summary")
	groups := func() int {
		return browsertest.Eval[int](page, `document.querySelectorAll("#chart .mark.group").length`)
	}
	assert.Equal(t, 7, groups())

	// A drag over the brake command leaves one balise group in view.
	x, y := page.Middle("#chart .shade.service")
	page.Do(
		chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, x-100, y, chromedp.ButtonLeft, chromedp.ClickCount(1)),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, x+60, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	assert.Equal(t, 1, groups())
	page.Click("#chart .mark.group")
	page.AwaitText("#detail h2", "balise group 84/4")
	page.Click("#chart .band.service")
	page.AwaitText("#detail h2", "service brake commanded")
	page.Click("#whole")
	assert.Equal(t, 7, groups())
}
