//go:build browser

package main

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/browsertest"
)

func TestBrowserFindsARestartedDemo(t *testing.T) {
	require.NoError(t, occupyDemoAddress(t).Close())
	var page *browsertest.Page
	t.Run("first run", func(first *testing.T) {
		page = browsertest.Open(t, "http://"+serving(first, "demo"))
		page.Await(browsertest.Element(`[data-window="Driver ID"]`))
	})
	page.Await(browsertest.Element("#gone") + ".checkVisibility()")

	serving(t, "demo", "--case", "4040600.1", "--level", "L1", "--speed", "10")
	page.Await(browsertest.Element("#news") + `.textContent.includes("has ended: passed")`)
	page.Do(chromedp.KeyEvent(kb.ArrowUp))
	page.Await(browsertest.Element(`[data-name="traction"].on`) + " || " + browsertest.Element(`[name="brake"]`) + `.value === "75"`)
	page.Do(chromedp.Navigate("about:blank"))
	for _, problem := range page.Problems() { // the browser logs each attempt to reconnect
		assert.Contains(t, problem, "WebSocket")
	}
}
