package control

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// api is a client that holds each answer to the description.
type api struct {
	t      *testing.T
	server *Server
	doc    *openapi3.T
	stop   func()
}

// newAPI serves a powered gateway, whose time passes about a hundred times as fast as real time.
func newAPI(t *testing.T, token string) *api {
	doc, err := openapi3.NewLoader().LoadFromData(description)
	require.NoError(t, err)
	require.NoError(t, doc.Validate(t.Context()))
	p, err := profile.Load("loopback")
	require.NoError(t, err)
	r, err := rig.New(p, rig.Options{})
	require.NoError(t, err)
	w := world.New(r, world.Nominal())
	w.Watch(world.Watcher{Step: func() { time.Sleep(time.Millisecond) }})
	ctx, cancel := context.WithCancel(t.Context())
	server, err := Listen(ctx, "127.0.0.1:0", token, w, r.Gateway)
	require.NoError(t, err)
	r.Far.SetInputs(signals.Inputs{Power: true})
	require.NoError(t, w.Run(ctx, time.Second))
	var running sync.WaitGroup
	running.Go(func() { assert.ErrorIs(t, w.Run(ctx, 1000*time.Hour), context.Canceled) })
	a := &api{t: t, server: server, doc: doc, stop: sync.OnceFunc(func() {
		cancel()
		running.Wait()
		assert.NoError(t, server.Close())
		assert.NoError(t, r.Close())
	})}
	t.Cleanup(a.stop)
	return a
}

func (a *api) request(ctx context.Context, method, path, body string) *http.Request {
	request, err := http.NewRequestWithContext(ctx, method, "http://"+a.server.Address()+path, strings.NewReader(body))
	require.NoError(a.t, err)
	request.Close = true
	return request
}

// exchange returns the status and body of an answer that the description allows.
func (a *api) exchange(request *http.Request) (int, []byte) {
	a.t.Helper()
	response, err := http.DefaultClient.Do(request)
	require.NoError(a.t, err)
	body, err := io.ReadAll(response.Body)
	require.NoError(a.t, err)
	require.NoError(a.t, response.Body.Close())
	item := a.doc.Paths.Find(request.URL.Path)
	route := &routers.Route{Spec: a.doc, Path: request.URL.Path, PathItem: item, Method: request.Method, Operation: item.GetOperation(request.Method)}
	assert.NoError(a.t, openapi3filter.ValidateResponse(request.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{Request: request, Route: route},
		Status:                 response.StatusCode, Header: response.Header, Body: io.NopCloser(bytes.NewReader(body)),
		Options: &openapi3filter.Options{IncludeResponseStatus: true},
	}))
	return response.StatusCode, body
}

func (a *api) steps(items string) (v verdict) {
	a.t.Helper()
	status, body := a.exchange(a.request(a.t.Context(), http.MethodPost, "/v1/steps", items))
	require.Equal(a.t, http.StatusOK, status, string(body))
	require.NoError(a.t, json.Unmarshal(body, &v))
	return v
}

func (a *api) state() (s state) {
	a.t.Helper()
	_, body := a.exchange(a.request(a.t.Context(), http.MethodGet, "/v1/state", ""))
	require.NoError(a.t, json.Unmarshal(body, &s))
	return s
}

func TestDescriptionHasTheServersRoutes(t *testing.T) {
	a := newAPI(t, "")
	var described []string
	for path, item := range a.doc.Paths.Map() {
		for method := range item.Operations() {
			described = append(described, method+" "+path)
		}
	}
	assert.ElementsMatch(t, slices.Collect(maps.Keys(a.server.routes())), described)
	_, served := a.exchange(a.request(t.Context(), http.MethodGet, "/v1/openapi.yaml", ""))
	assert.Equal(t, description, served)
}

func TestStepsPassFailAndAreBlocked(t *testing.T) {
	a := newAPI(t, "")
	example, err := json.Marshal(a.doc.Paths.Find("/v1/steps").Post.RequestBody.Value.Content["application/json"].Example)
	require.NoError(t, err)
	assert.EqualValues(t, "passed", a.steps(string(example)).Verdict)
	assert.EqualValues(t, "passed", a.steps(`[{"tiu":{"direction":"forward"}}, {"move":{"speed":"20km/h"}}]`).Verdict)
	s := a.state()
	assert.Equal(t, "L1 SR", s.Level+" "+s.Mode)
	assert.InDelta(t, 20, s.Speed, 0.5)
	assert.Contains(t, s.Signals, signal{"cab_a", 1})

	v := a.steps(`[{"wait":"1s"}, {"expect":{"mode":"SB"},"within":"2s"}, {"onboard":"fail"}]`)
	assert.Equal(t, "step 2: expected mode SB within 2s; saw mode SR", v.Reason, "a state of the past does not count")
	assert.EqualValues(t, "passed failed blocked", v.Steps[0].Verdict+" "+v.Steps[1].Verdict+" "+v.Steps[2].Verdict)
	assert.Equal(t, "SR", a.state().Mode)
	assert.EqualValues(t, "blocked", a.steps(`[{"expect":{"tiu":{"watchdog":true}}}]`).Verdict)
}

func TestAnEventSinceTheLastStimulusMeetsOneLaterExpectation(t *testing.T) {
	a := newAPI(t, "")
	const recorded = `[{"expect":{"jru":{"NID_MESSAGE_JRU":30,"M_SLEEPING":1}}}]`
	a.steps(`[{"tiu":{"sleeping":true}}, {"wait":"10s"}]`)
	assert.EqualValues(t, "passed", a.steps(recorded).Verdict)
	assert.EqualValues(t, "failed", a.steps(recorded).Verdict)
}

func TestItemsThatDoNotParseChangeNothing(t *testing.T) {
	a := newAPI(t, "")
	for body, want := range map[string]string{
		`[{"onboard":"fail"}, {"expct":{}}]`:              `did you mean \"expect\"`,
		`[{"onboard":"fail"}, {"expect":{"mode":"XX"}}]`:  "XX",
		`[{"onboard":"fail"}, {"use":"nothing"}]`:         "unknown sub-scenario",
		`[{"onboard":"fail"}, {"wait":"$unknown"}]`:       "$unknown",
		`[{"onboard":"fail"}, {"tiu":{"signals":{}}}]`:    "at least one signal",
		`[{"onboard":"fail"}, {"wait":"1s","since":null}`: "request:1",
		`[{"onboard":"fail"}, null]`:                      "request:1",
		`[]`:                                              "at least one item",
		``:                                                "request",
	} {
		status, answer := a.exchange(a.request(t.Context(), http.MethodPost, "/v1/steps", body))
		assert.Equal(t, http.StatusBadRequest, status, body)
		assert.Contains(t, string(answer), want, body)
	}
	status, _ := a.exchange(a.request(t.Context(), http.MethodPost, "/v1/steps", strings.Repeat(" ", 1<<20+1)))
	assert.Equal(t, http.StatusRequestEntityTooLarge, status)
	assert.EqualValues(t, "passed", a.steps(`[{"always":{"mode":"SB"},"for":"2s"}]`).Verdict)
}

func TestGuardsStandBeforeEveryRoute(t *testing.T) {
	open, closed := newAPI(t, ""), newAPI(t, "0123456789abcdef")
	for route := range open.server.routes() {
		method, path, _ := strings.Cut(route, " ")
		const fail = `[{"onboard":"fail"}]`
		foreignPage, foreignHost := open.request(t.Context(), method, path, fail), open.request(t.Context(), method, path, fail)
		foreignPage.Header.Set("Origin", "http://example.org")
		foreignHost.Host = "example.org"
		for _, request := range []*http.Request{foreignPage, foreignHost} {
			status, _ := open.exchange(request)
			assert.Equal(t, http.StatusForbidden, status, route)
		}
		status, _ := closed.exchange(closed.request(t.Context(), method, path, fail))
		assert.Equal(t, http.StatusUnauthorized, status, route)
	}
	assert.Equal(t, "SB", open.state().Mode)
}

func TestEventsComeAsTheyHappenAndEndWithTheGateway(t *testing.T) {
	a := newAPI(t, "")
	response, err := http.DefaultClient.Do(a.request(t.Context(), http.MethodGet, "/v1/events", ""))
	require.NoError(t, err)
	defer response.Body.Close() //nolint:errcheck // only read
	content := a.doc.Paths.Find("/v1/events").Get.Responses.Status(response.StatusCode).Value.Content[response.Header.Get("Content-Type")]
	require.NotNil(t, content)
	a.steps(`[{"onboard":"fail"}]`)
	lines := bufio.NewScanner(response.Body)
	for !strings.Contains(lines.Text(), `"mode":"SF"`) {
		require.True(t, lines.Scan())
		var event any
		require.NoError(t, json.Unmarshal(lines.Bytes(), &event))
		assert.NoError(t, content.Schema.Value.VisitJSON(event))
	}
	a.stop()
	for lines.Scan() {
		assert.True(t, json.Valid(lines.Bytes()))
	}
	assert.NoError(t, lines.Err())
}

func TestAClientThatReadsNoEventsIsDropped(t *testing.T) {
	var s subscribers
	queue := s.join()
	for range MaxUnread + 1 {
		s.publish(&hal.Event{})
	}
	assert.Len(t, queue, MaxUnread)
	assert.True(t, s.leave(queue))
	assert.False(t, s.leave(s.join()))
}

func TestLongStepsHoldUpNeitherTheStateNorTheEnd(t *testing.T) {
	a := newAPI(t, "")
	awaitMode := func(mode string) {
		require.Eventually(t, func() bool { return a.state().Mode == mode }, time.Minute, time.Millisecond)
	}
	var clients sync.WaitGroup
	defer clients.Wait()
	ctx, hangUp := context.WithCancel(t.Context())
	clients.Go(func() {
		_, err := http.DefaultClient.Do(a.request(ctx, http.MethodPost, "/v1/steps", `[{"tiu":{"sleeping":true}}, {"wait":"24h"}]`))
		assert.ErrorIs(t, err, context.Canceled)
	})
	awaitMode("SL")
	hangUp()
	clients.Go(func() {
		status, _ := a.exchange(a.request(t.Context(), http.MethodPost, "/v1/steps", `[{"tiu":{"sleeping":false}}, {"wait":"24h"}]`))
		assert.Equal(t, http.StatusServiceUnavailable, status)
	})
	awaitMode("SB")
	a.stop()
}
