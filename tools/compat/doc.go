// Package compat holds the tests that keep programs working which were written against a release.
//
// What the release offered is stored in testdata, so the tests need no history: its Go API as
// export data, and its commands, flags, routes, rule ids and messages as one fact a line. The tree
// may add to those, but lose none. See docs/development.md.
package compat
