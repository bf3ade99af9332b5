// Package srs holds the suite that "evcgw bench --suite srs" runs: scenarios written
// from Subset-026, in one folder for each of its sections, and the set-ups that they share.
package srs

import "embed"

// Files holds the scenario files.
//
//go:embed [0-9A]* setup
var Files embed.FS
