package outbox

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestUrgentItemsOvertakeAndNothingIsLeftAtTheEnd(t *testing.T) {
	urgent, ordinary := make(chan string, 2), make(chan string, 2)
	ordinary <- "record 1"
	urgent <- "release"
	ordinary <- "record 2"
	urgent <- "brake"
	close(ordinary)
	var written []string
	for item, more := Next(nil, urgent, ordinary); more; item, more = Next(nil, urgent, ordinary) {
		written = append(written, item)
	}
	assert.Equal(t, []string{"release", "brake", "record 1", "record 2"}, written)
}
