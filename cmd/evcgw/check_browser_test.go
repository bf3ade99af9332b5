//go:build browser

package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/browsertest"
)

func TestBrowserShowsEachFindingAtItsPlace(t *testing.T) {
	dir := t.TempDir()
	path, waivers := filepath.Join(dir, "line.html"), filepath.Join(dir, "waivers.yaml")
	const hostile = `</script><img src=x onerror=alert(1)>`
	require.NoError(t, os.WriteFile(waivers, []byte("version: 1\nwaivers: [{rule: Subset-040 4.1.1.2, group: 84/22, reason: '"+hostile+"'}]"), 0o600))
	require.Equal(t, exitRejected, evcgw(t, "", "check", tenErrorsLine, "--waivers", waivers, "--html", path).status)

	page := browsertest.Open(t, "file://"+path)
	count := func(selector string) int {
		return browsertest.Eval[int](page, "document.querySelectorAll('"+selector+"').length")
	}
	assert.Equal(t, 40, count("#diagram .group"))
	assert.Equal(t, 9, count("#diagram .pin.error"))
	assert.Equal(t, 1, count("#diagram .pin.waived"))
	assert.Equal(t, 39, count("#diagram .authority"), "group 34 has none that a balise may send")
	assert.Equal(t, 40, count("#diagram .gradient"))
	assert.Equal(t, 78, count("#diagram .link"))
	assert.Zero(t, count("img"))
	assert.Contains(t, browsertest.Eval[string](page, "document.body.innerText"), hostile)

	page.Click("#findings tr:nth-child(3)")
	page.Await(browsertest.Element("#readout") + `.textContent.includes("40 m off")`)
	assert.Less(t, count("#diagram .group"), 12, "the diagram zooms in")
	assert.True(t, browsertest.Eval[bool](page, `(() => {
		const label = [...document.querySelectorAll('#diagram text')].find(text => text.textContent === '84/14');
		return Math.abs(label.getAttribute('x') - document.querySelector('.pin.chosen circle').getAttribute('cx')) < 1; // the sender is the second balise
	})()`), "the finding stands over its group")
	assert.Empty(t, page.Problems())
}
