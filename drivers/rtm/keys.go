package rtm

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal/profile"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
)

// Keys holds the keys shared with each RBC. They sit behind a function, so that
// no logger or encoder can print them. The zero value has no key.
type Keys struct {
	find func(etcs.RBCID) (keyPair, bool)
}

type keyPair struct {
	kmac euroradio.Key
	psk  []byte
}

const (
	minPSK, maxPSK = 16, 64 // octets
	maxKeyFile     = 4096
)

// SimulatedKeys returns keys for every RBC, all derived from seed. They are for
// the memory wire, where runs must repeat exactly and nothing leaves the process.
func SimulatedKeys(seed uint64) Keys { return derivedKeys(fmt.Sprint(seed)) }

// RandomKeys returns fresh keys for every RBC, for two ends in one process.
func RandomKeys() Keys { return derivedKeys(rand.Text()) }

func derivedKeys(secret string) Keys {
	return Keys{func(rbc etcs.RBCID) (keyPair, bool) {
		kmac := sha256.Sum256(fmt.Appendf(nil, "kmac %d %s", rbc, secret))
		psk := sha256.Sum256(fmt.Appendf(nil, "psk %d %s", rbc, secret))
		return keyPair{euroradio.Key(kmac[:]), psk[:]}, true
	}}
}

// LoadKeys reads the keys of every RBC in the section. Key files are relative to
// dir. No error quotes a key.
func LoadKeys(section profile.RTM, dir string) (Keys, error) {
	pairs := map[etcs.RBCID]keyPair{}
	var problems []error
	for i, rbc := range section.RBCs {
		var pair keyPair
		kmac, err := readSecret(rbc.KMAC, dir, len(pair.kmac), len(pair.kmac))
		if err != nil {
			problems = append(problems, fmt.Errorf("rtm.rbcs[%d].kmac: %w", i, err))
		}
		copy(pair.kmac[:], kmac)
		if section.BearerOf(rbc) == profile.BearerDTLS {
			if pair.psk, err = readSecret(rbc.PSK, dir, minPSK, maxPSK); err != nil {
				problems = append(problems, fmt.Errorf("rtm.rbcs[%d].psk: %w", i, err))
			}
		}
		pairs[rbc.ID] = pair
	}
	if len(problems) > 0 {
		return Keys{}, errors.Join(problems...)
	}
	return Keys{func(id etcs.RBCID) (keyPair, bool) {
		pair, ok := pairs[id]
		return pair, ok
	}}, nil
}

// PSK returns the DTLS key for an RBC.
func (k Keys) PSK(rbc etcs.RBCID) ([]byte, bool) {
	pair, ok := k.pair(rbc)
	return pair.psk, ok && len(pair.psk) > 0
}

func (k Keys) kmac(rbc uint32) (euroradio.Key, bool) {
	pair, ok := k.pair(etcs.RBCID(rbc))
	return pair.kmac, ok
}

func (k Keys) pair(rbc etcs.RBCID) (keyPair, bool) {
	if k.find == nil {
		return keyPair{}, false
	}
	return k.find(rbc)
}

// readSecret returns a key of least to most octets, written in hex.
func readSecret(s profile.Secret, dir string, least, most int) ([]byte, error) {
	where, digits := "environment variable "+s.Env, os.Getenv(s.Env)
	var err error
	if s.File != "" {
		if where = s.File; !filepath.IsAbs(where) {
			where = filepath.Join(dir, where)
		}
		digits, err = readKeyFile(where)
	}
	if !s.Quotable() {
		where = "the file or variable (its name could be a key, and is not shown)"
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		pathError.Path = where
		return nil, pathError
	} else if err != nil {
		return nil, err
	}
	digits = strings.Join(strings.Fields(strings.ReplaceAll(digits, ":", " ")), "")
	key, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(digits), "0x"))
	switch {
	case digits == "":
		return nil, fmt.Errorf("%s holds no key; make one with `openssl rand -hex %d`", where, max(least, min(most, 32)))
	case err != nil:
		return nil, fmt.Errorf("%s must hold only pairs of hex digits", where)
	case len(key) < least:
		return nil, fmt.Errorf("%s has %d hex digits; the key needs %d", where, 2*len(key), 2*least)
	case len(key) > most:
		return nil, fmt.Errorf("%s has %d hex digits; the key takes at most %d", where, 2*len(key), 2*most)
	}
	return key, nil
}

func readKeyFile(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	content, err := io.ReadAll(text.NewReader(io.LimitReader(f, maxKeyFile)))
	return string(content), errors.Join(err, f.Close())
}
