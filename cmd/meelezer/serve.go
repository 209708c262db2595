package main

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/editorsvc"
	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/ui"
)

// drainTimeout is how long clients get to finish when the server stops.
const drainTimeout = 15 * time.Second

type serveFlags struct {
	lang                language
	options             editorsvc.Options
	frogAddr            string
	addr, tokenFile     string
	templates           string
	certFile, keyFile   string
	logFormat, logLevel string
	maxTextMB           uint16
	maxHTTP             int
	drainDelay          time.Duration
}

func newServeCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Start de server voor de browser, editors en LanguageTool-programma's",
		Long: helpText(`
			Start de server: de pagina's /, /school, /leraar en /brieven, de websocket /ws en
			de API van LanguageTool op /v2/check. Zonder --addr is hij alleen op deze
			computer te bereiken. Een toegangscode geef je met --token-file of in de
			omgevingsvariabele MEELEZER_TOKEN.`),
		Example: examples(`
			meelezer serve
			meelezer serve --words vaktermen.txt --allow-origin https://www.example.org
			meelezer serve --addr :8081 --allow-host meelezer.example.org --token-file code.txt`),
		Args: noArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.lang.addWordsFlag(cmd)
	f.lang.addModelFlag(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.addr, "addr", "127.0.0.1:8081", "het `adres` om op te luisteren, als HOST:POORT")
	flags.StringVar(&f.frogAddr, "frog-addr", "", "spreek op dit `adres` ook het TCP-protocol van Frog")
	flags.StringSliceVar(&f.options.Check.Enable, "enable", nil, "zet deze `regels` of categorieën aan")
	flags.StringSliceVar(&f.options.Check.Disable, "disable", nil, "zet deze `regels` of categorieën uit")
	flags.StringSliceVar(&f.options.Origins, "allow-origin", nil, "een andere `website` die de server mag gebruiken (mag vaker)")
	flags.StringSliceVar(&f.options.Hosts, "allow-host", nil, "een `naam` waaronder de server te bereiken is (mag vaker)")
	flags.StringVar(&f.options.Dictionary, "dictionary", "", "het `bestand` waarin LanguageTool-programma's woorden mogen toevoegen")
	flags.StringVar(&f.templates, "templates", "", "een `map` met eigen briefsjablonen")
	flags.StringVar(&f.tokenFile, "token-file", "", "een `bestand` met de toegangscode")
	flags.StringVar(&f.certFile, "tls-cert", "", "een `bestand` met het certificaat voor https")
	flags.StringVar(&f.keyFile, "tls-key", "", "een `bestand` met de sleutel bij dat certificaat")
	flags.IntVar(&f.options.MaxConnections, "max-connections", 2000, "het grootste `aantal` websockets")
	flags.IntVar(&f.maxHTTP, "max-http-connections", 1000, "het grootste `aantal` gewone HTTP-verbindingen")
	flags.Uint16Var(&f.maxTextMB, "max-text", 32, "hoeveel `MB` tekst er in totaal open mag staan")
	flags.DurationVar(&f.drainDelay, "drain-delay", 0, "blijf na het stopsein nog deze `tijd` bereikbaar, zoals 5s")
	flags.StringVar(&f.logFormat, "log-format", "text", "de `vorm` van het logboek: text of json")
	flags.StringVar(&f.logLevel, "log-level", "info", "het laagste `niveau` in het logboek: debug, info, warn of error")
	return cmd
}

func (f *serveFlags) run(cmd *cobra.Command) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if err := f.complete(cmd.ErrOrStderr()); err != nil {
		return err
	}
	defer collectSooner(75)()
	service, err := editorsvc.New(f.options)
	if err != nil {
		return err
	}
	stopFrog, err := f.serveFrog(ctx)
	if err != nil {
		return err
	}
	defer stopFrog()
	listener, url, err := f.listen()
	if err != nil {
		return err
	}
	log := f.options.Logger
	server := &http.Server{
		Handler: service, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, WriteTimeout: time.Minute, IdleTimeout: 2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(newGate(listener, server, f.maxHTTP)) }()
	log.Info("listening", "addr", listener.Addr().String(), "version", f.options.Version)
	fmt.Fprintln(cmd.OutOrStdout(), "Meelezer leest mee op", url)
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	stop() // a second signal ends the process at once
	log.Info("draining")
	delay := time.After(f.drainDelay)
	deadline, cancel := context.WithTimeout(context.Background(), f.drainDelay+drainTimeout)
	defer cancel()
	err = service.Drain(deadline)
	<-delay
	log.Info("stopped", "drained", errors.Join(err, server.Shutdown(deadline)) == nil)
	return nil
}

// complete fills in the options that are not plain flags.
func (f *serveFlags) complete(stderr io.Writer) error {
	o := &f.options
	o.Pages = ui.Handler()
	if f.maxHTTP < 1 {
		return errors.New("--max-http-connections moet minstens 1 zijn")
	}
	var level slog.Level
	if level.UnmarshalText([]byte(f.logLevel)) != nil {
		return errors.New("kies voor --log-level uit debug, info, warn en error")
	}
	switch options := (&slog.HandlerOptions{Level: level}); f.logFormat {
	case "text":
		o.Logger = slog.New(slog.NewTextHandler(stderr, options))
	case "json":
		o.Logger = slog.New(slog.NewJSONHandler(stderr, options))
	default:
		return errors.New("kies voor --log-format uit text en json")
	}
	if f.templates != "" {
		var err error
		if o.Templates, err = letter.ReadDir(f.templates); err != nil {
			return err
		}
	}
	o.Token = strings.TrimSpace(os.Getenv("MEELEZER_TOKEN"))
	if f.tokenFile != "" {
		data, err := os.ReadFile(f.tokenFile)
		if err != nil {
			return err
		}
		if o.Token = strings.TrimSpace(strings.TrimPrefix(string(data), "\ufeff")); o.Token == "" {
			return fmt.Errorf("%s: er staat geen toegangscode in", f.tokenFile)
		}
	}
	if host, _, _ := net.SplitHostPort(f.addr); host != "" && !strings.Contains(host, ":") {
		o.Hosts = append(o.Hosts, host)
	}
	language, err := f.lang.checkOptions()
	o.Check.Words, o.Check.Model = language.Words, language.Model
	o.Version, o.MaxText = currentVersion(), int(f.maxTextMB)<<20
	return err
}

// listen opens the port, and returns the URL for a browser on this machine.
func (f *serveFlags) listen() (net.Listener, string, error) {
	host, _, err := net.SplitHostPort(f.addr)
	if err != nil {
		return nil, "", fmt.Errorf("%q is geen adres; schrijf HOST:POORT, zoals 127.0.0.1:8081", f.addr)
	}
	secure, err := f.tlsConfig()
	if err != nil {
		return nil, "", err
	}
	listener, err := net.Listen("tcp", f.addr)
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, "", fmt.Errorf("%s is al in gebruik; kies een andere poort met --addr", f.addr)
	} else if err != nil {
		return nil, "", fmt.Errorf("kan niet luisteren op %s: %w", f.addr, err)
	}
	addr, _ := listener.Addr().(*net.TCPAddr)
	f.warnIfOpen(addr)
	if addr.IP.IsUnspecified() {
		host = ""
	}
	url := "://" + net.JoinHostPort(cmp.Or(host, "localhost"), strconv.Itoa(addr.Port)) + "/"
	if secure != nil {
		return tls.NewListener(listener, secure), "https" + url, nil
	}
	return listener, "http" + url, nil
}

func (f *serveFlags) warnIfOpen(addr *net.TCPAddr) {
	if !addr.IP.IsLoopback() && f.options.Token == "" {
		f.options.Logger.Warn("iedereen op het netwerk kan deze server gebruiken; stel een toegangscode (token) in met --token-file", "addr", addr.String())
	}
}

func (f *serveFlags) tlsConfig() (*tls.Config, error) {
	if (f.certFile == "") != (f.keyFile == "") {
		return nil, errors.New("geef --tls-cert en --tls-key samen")
	}
	if f.certFile == "" {
		return nil, nil
	}
	pair, err := tls.LoadX509KeyPair(f.certFile, f.keyFile)
	if err != nil {
		return nil, fmt.Errorf("het certificaat of de sleutel is niet te lezen: %w", err)
	}
	return &tls.Config{Certificates: []tls.Certificate{pair}, MinVersion: tls.VersionTLS12}, nil
}
