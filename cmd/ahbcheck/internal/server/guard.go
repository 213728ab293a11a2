package server

import (
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var sayStranger = say.Phrase{
	EN: "The header {0} names {1}, but this server answers only to its own address, and to the names given with --host.",
	DE: "Der Header {0} nennt {1}; dieser Server antwortet aber nur unter seiner eigenen Adresse und den Namen aus --host."}

// refuseStrangers keeps other sites from using a server on loopback through the user's browser,
// whether they send the request from their own origin or point their own name at the loopback address.
func (s *Server) refuseStrangers(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch origin := r.Header.Get("Origin"); {
		case !s.isOwnHost(r.Host):
			refusal(http.StatusForbidden, sayStranger, "Host", strconv.Quote(r.Host)).write(w, s.Language)
		case origin != "" && !s.isOwnOrigin(origin, r.Host):
			refusal(http.StatusForbidden, sayStranger, "Origin", strconv.Quote(origin)).write(w, s.Language)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *Server) isOwnHost(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	address, err := netip.ParseAddr(name)
	return err == nil && address.IsLoopback() || strings.EqualFold(name, "localhost") || s.isProxy(name)
}

func (s *Server) isOwnOrigin(origin, host string) bool {
	from, err := url.Parse(origin)
	return err == nil && (strings.EqualFold(from.Host, host) || s.isProxy(from.Hostname()))
}

func (s *Server) isProxy(name string) bool {
	return name != "" && slices.ContainsFunc(s.Hosts, func(host string) bool { return strings.EqualFold((&url.URL{Host: host}).Hostname(), name) })
}

// withSafeHeaders keeps answers out of caches, and browsers from guessing what they are.
func withSafeHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		next.ServeHTTP(w, r)
	})
}
