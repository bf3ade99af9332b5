package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"golang.org/x/net/netutil"

	"evcgw/drivers/internal/floodgate"
	"evcgw/hal"
	"evcgw/hal/signals"
)

// MaxScrapers bounds the connections to the metrics; further ones wait.
const MaxScrapers = 16

// Metrics serves a gateway's state at /metrics.
type Metrics struct {
	status  atomic.Pointer[hal.Status]
	events  *prometheus.CounterVec
	server  http.Server
	gate    *floodgate.Gate
	address string
	served  chan error
}

// ServeMetrics listens on address, in which an empty host is 127.0.0.1.
func ServeMetrics(address string) (*Metrics, error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, fmt.Errorf("%q is not host:port or :port", address)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port))
	if err != nil {
		return nil, err
	}
	m := &Metrics{address: listener.Addr().String(), gate: floodgate.New(), served: make(chan error, 1)}
	m.events = prometheus.NewCounterVec(prometheus.CounterOpts{Name: "evcgw_events_total", Help: "Events, by kind."}, []string{"event"})
	registry := prometheus.NewRegistry()
	registry.MustRegister(m.events, statusCollector{&m.status}, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{DisableCompression: true}))
	m.server = http.Server{Handler: m.gate.Handler(mux), MaxHeaderBytes: 32 << 10, ReadTimeout: 5 * time.Second, WriteTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute}
	go func() { m.served <- m.server.Serve(m.gate.Listener(netutil.LimitListener(listener, MaxScrapers))) }()
	return m, nil
}

// Addr returns the address that is listened on.
func (m *Metrics) Addr() string { return m.address }

// Update takes a new state, which it keeps.
func (m *Metrics) Update(s *hal.Status) { m.status.Store(s) }

// News returns a sentence when a flood of requests has begun or ended since the last
// call, and otherwise nothing.
func (m *Metrics) News(now time.Duration) string { return m.gate.News(now) }

// Count counts an event; it fits [hal.Observer].
func (m *Metrics) Count(e *hal.Event) { m.events.WithLabelValues(string(e.Kind)).Inc() }

// Close stops serving.
func (m *Metrics) Close() error {
	err := m.server.Close()
	if served := <-m.served; !errors.Is(served, http.ErrServerClosed) {
		return served
	}
	return err
}

type statusCollector struct{ status *atomic.Pointer[hal.Status] }

// Describe describes nothing, which leaves the collector unchecked.
func (statusCollector) Describe(chan<- *prometheus.Desc) {}

func (c statusCollector) Collect(out chan<- prometheus.Metric) {
	s := c.status.Load()
	if s == nil {
		return
	}
	emit := func(kind prometheus.ValueType, name, help string, value float64, labels prometheus.Labels) {
		out <- prometheus.MustNewConstMetric(prometheus.NewDesc("evcgw_"+name, help, nil, labels), kind, value)
	}
	const gauge, counter = prometheus.GaugeValue, prometheus.CounterValue
	emit(gauge, "uptime_seconds", "The gateway's time; it stands still if the loop does.", s.Time.Seconds(), nil)
	emit(gauge, "powered", "Whether the on-board has power.", signals.Flag(s.Powered), nil)
	emit(gauge, "state", "The level and the mode.", 1, prometheus.Labels{"level": levelOf(s), "mode": s.Mode.String()})
	emit(gauge, "speed_meters_per_second", "The odometer's speed, towards cab A.", float64(s.Odometry.Speed), nil)
	emit(gauge, "position_meters", "The odometer's position.", float64(s.Odometry.Position), nil)
	emit(gauge, "emergency_brake", "Whether the emergency brake is commanded.", signals.Flag(s.Outputs.EmergencyBrake), nil)
	emit(gauge, "service_brake", "Whether the service brake is commanded.", signals.Flag(s.Outputs.ServiceBrake), nil)
	for _, l := range s.Links {
		link := prometheus.Labels{"link": l.Name}
		emit(gauge, "link_up", "Whether the link can be trusted.", signals.Flag(l.Doubt == ""), link)
		emit(counter, "link_received_total", "Pieces of traffic received.", float64(l.Received), link)
		emit(counter, "link_sent_total", "Pieces of traffic sent.", float64(l.Sent), link)
		emit(counter, "link_rejected_total", "Items that the driver refused or found missing.", float64(l.Rejected), link)
		emit(counter, "link_alarms_total", "Reports of trouble from the device.", float64(l.Alarms), link)
		emit(counter, "link_faults_total", "Times that the link fell into doubt.", float64(l.Faults), link)
	}
}
