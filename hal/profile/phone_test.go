package profile

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPhoneNumbers(t *testing.T) {
	var n PhoneNumber
	require.NoError(t, n.UnmarshalText([]byte("00491")))
	assert.EqualValues(t, 0x00491FFFFFFFFFFF, n)
	text, err := n.MarshalText()
	require.NoError(t, err)
	assert.Equal(t, "00491", string(text))
	for _, bad := range []string{"", "+49", "4A9", "49 30", "12345678901234567"} {
		assert.ErrorContains(t, n.UnmarshalText([]byte(bad)), "1 to 16 digits", bad)
	}
}
