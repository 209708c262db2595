package editorsvc

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/meelezer/meelezer/check"
)

// metrics are what /metrics shows. No label holds anything that a client chose.
type metrics struct {
	registry                     *prometheus.Registry
	documents                    prometheus.Gauge
	messages, refusals, requests *prometheus.CounterVec
	sentences, faults            prometheus.Counter
	latency                      prometheus.Histogram
}

func newMetrics(s *Server) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(prometheus.WrapRegistererWithPrefix("meelezer_", registry))
	gauge := func(name, help string, value func() int) {
		add.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, func() float64 { return float64(value()) })
	}
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	gauge("connections", "Open websockets.", s.connections.Used)
	gauge("text_bytes", "Text and personal words in open documents.", s.text.Used)
	return &metrics{
		registry:  registry,
		documents: add.NewGauge(prometheus.GaugeOpts{Name: "documents", Help: "Open documents."}),
		messages:  counter("messages_total", "Websocket messages received.", "type"),
		refusals:  counter("refusals_total", "Messages and requests refused.", "reason"),
		requests:  counter("http_requests_total", "HTTP requests answered.", "route", "code"),
		sentences: counter("sentences_total", "Sentences checked.").WithLabelValues(),
		faults:    counter("faults_total", "Sentences and messages that met a fault in the server.").WithLabelValues(),
		latency: add.NewHistogram(prometheus.HistogramOpts{
			Name: "edit_seconds", Help: "Time from reading an edit to sending its findings.",
			Buckets: []float64{.0005, .001, .002, .005, .01, .02, .05, .1, .25, 1, 5},
		}),
	}
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{})
}

func (m *metrics) count(route string, h http.Handler) http.Handler {
	return promhttp.InstrumentHandlerCounter(m.requests.MustCurryWith(prometheus.Labels{"route": route}), h)
}

func (s *Server) noteCheck(result *check.Result) {
	s.metrics.sentences.Inc()
	if result.Failed {
		s.metrics.faults.Inc()
		s.log.Error("a sentence could not be checked")
	}
}
