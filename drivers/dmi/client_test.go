package dmi

import (
	"os"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
)

func TestClientSeesEachKeyAnswered(t *testing.T) {
	const token = "0123456789abcdef"
	server, err := Listen("127.0.0.1:0", token)
	require.NoError(t, err)
	defer func() { assert.NoError(t, server.Close()) }()
	g := hal.NewGateway(kernel.New(kernel.DefaultConfig()), true)
	driver := New(g, server, nil)
	g.Enter(0, kernel.TrainInputs{CabA: true})
	var now time.Duration
	await := func(c *Client, done func(Sight) bool) (sight Sight) {
		require.Eventually(t, func() bool {
			now += framePeriod
			g.Tick(now)
			driver.Cycle(now)
			sight = c.Sight()
			return done(sight)
		}, time.Minute, 5*time.Millisecond)
		return sight
	}

	stranger, err := Dial(server.Address(), "")
	require.NoError(t, err)
	defer func() { assert.NoError(t, stranger.Close()) }()

	assert.ErrorContains(t, await(stranger, func(s Sight) bool { return s.Trouble.Error() != "no view has come" }).Trouble, "401")

	client, err := Dial("http://"+server.Address()+"/", token)
	require.NoError(t, err)
	defer func() { assert.NoError(t, client.Close()) }()
	await(client, func(s Sight) bool { return s.Display != nil && s.Display.Window.Title == model.DriverIDWindow })
	client.Press(model.CharKey('7'))
	assert.Equal(t, "7", await(client, func(s Sight) bool { return *s.Keys == 1 }).Display.Window.Fields[0].Value)
}

func TestTheManualsViewCanBeWorked(t *testing.T) {
	page, err := os.ReadFile("../../docs/dmi.md")
	require.NoError(t, err)
	view := regexp.MustCompile("(?s)```json\n(.*?)```").FindSubmatch(page)
	require.NotNil(t, view)
	sight, err := parseSight(view[1])
	require.NoError(t, err)
	assert.True(t, sight.Display.Symbols.Has(model.MO13))
	key, err := sight.Display.Window.Press(model.KeyShunting)
	require.NoError(t, err)
	assert.True(t, key.Held)
}

func TestClientAddresses(t *testing.T) {
	for address, want := range map[string]string{
		"8080": "ws://127.0.0.1:8080/live", ":8080": "ws://127.0.0.1:8080/live", "[::1]:80": "ws://[::1]:80/live",
		"http://robot:81/": "http://robot:81/live", "wss://robot/cab": "wss://robot/cab",
		"robot": "", "robot:": "", "ftp://robot": "", "http://robot/?token=secret": "", "robot:99999": "",
	} {
		got, err := liveURL(address)
		assert.Equal(t, want, got, address)
		assert.Equal(t, want == "", err != nil, address)
	}
}

func FuzzSight(f *testing.F) {
	f.Add([]byte(`{"keys":3,"display":{"on":true,"symbols":["MO13"],"ack":"SR","window":{"title":"Level","fields":[{"label":"Level","selected":true}]}}}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		if sight, err := parseSight(data); err == nil {
			require.NotNil(t, sight.Display)
			_, _ = sight.Display.Window.Fill("", "Level 1")
		}
	})
}
