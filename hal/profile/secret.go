package profile

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"evcgw/hal/yamlfile"
)

// Secret says where a key is kept. A profile never holds a key itself, so it is
// safe to share and to embed in a capture.
type Secret struct {
	File string `yaml:"file" doc:"A file that holds the key, relative to the profile."`
	Env  string `yaml:"env" doc:"An environment variable that holds the key."`
}

var errKeyInProfile = errors.New("a profile never holds a key: put it in a file or an environment variable, and write {file: NAME} or {env: NAME}")

// UnmarshalNode implements [yamlfile.Unmarshaler]. Whatever is wrong here may be the
// key itself, so the error quotes nothing.
func (s *Secret) UnmarshalNode(n *yamlfile.Node) error {
	if n.Kind != yamlfile.Map && n.Kind != yamlfile.Null {
		return errKeyInProfile
	}
	for _, e := range n.Entries {
		switch {
		case e.Key == "file" && e.Value.Kind == yamlfile.Scalar:
			s.File = e.Value.Text
		case e.Key == "env" && e.Value.Kind == yamlfile.Scalar:
			s.Env = e.Value.Text
		default:
			return errKeyInProfile
		}
	}
	return nil
}

func (s Secret) validate(key string) error {
	if (s.File == "") == (s.Env == "") {
		return keyErrorf(key, "needs either file or env; a real link has no default key")
	}
	return nil
}

var (
	keyPunctuation = lazily(`(?i)0x|[\s:,_-]`)
	hexDigit       = lazily(`(?i)[0-9a-f]`)
	// partOfAKey matches hex digits or base64 that are too long to be a word.
	partOfAKey = lazily(`(?i:[0-9a-f]{12})|^[A-Za-z0-9+/]{22,}=+$|^[A-Za-z0-9+]*[0-9][A-Za-z0-9+]{20}`)
	// quotedKey matches eight or more octets in hex.
	quotedKey = lazily(`(?i)(?:(?:0x)?[0-9a-f]{2}[ :,-]{0,2}){8,}\w*`)
)

// isKey reports whether a name is hex digits, but for a slip or two.
func isKey(name string) bool {
	bare := keyPunctuation().ReplaceAllString(name, "")
	return len(bare) >= 16 && 8*len(hexDigit().FindAllString(bare, -1)) >= 7*len(bare)
}

// Quotable reports whether a message may give the name of the file or the variable. It
// may not if that could be the key, typed in the wrong place.
func (s Secret) Quotable() bool {
	name := s.File + s.Env
	return !isKey(name) && !partOfAKey().MatchString(name)
}

// secrets refuses a key that stands where the name of its file or variable belongs,
// before it can reach a capture. A capture that already holds one still opens.
func (c *checker) secrets() {
	if c.loader.unpacking {
		return
	}
	dir := filepath.Dir(c.profile.At("rtm.rbcs").File)
	for i, rbc := range c.profile.RTM.RBCs {
		for j, s := range []Secret{rbc.KMAC, rbc.PSK} {
			path := s.File
			if !filepath.IsAbs(path) {
				path = filepath.Join(dir, path)
			}
			_, errFile := os.Stat(path)
			if isKey(s.File) && errFile != nil || isKey(s.Env) && os.Getenv(s.Env) == "" {
				c.section("rtm", keyErrorf(fmt.Sprintf("rbcs[%d].%s", i, [...]string{"kmac", "psk"}[j]), "%v", errKeyInProfile))
			}
		}
	}
}

// discreetError is a profile's faults without the keys that they would quote, as after
// a missing space or colon.
type discreetError struct{ error }

func (e discreetError) Unwrap() error { return e.error }

func (e discreetError) Error() string {
	var told strings.Builder
	for line := range strings.Lines(e.error.Error()) {
		place, fault, found := strings.Cut(line, ": ")
		if told.WriteString(place); found {
			told.WriteString(": " + quotedKey().ReplaceAllString(fault, "…"))
		}
	}
	return told.String()
}

// discreet returns err, or one that hides the keys in it.
func discreet(err error) error {
	if err == nil || (discreetError{err}).Error() == err.Error() {
		return err
	}
	return discreetError{err}
}

// lazily compiles an expression when it is first used, which spares every start the time.
func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
