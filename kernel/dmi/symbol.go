package dmi

import (
	"encoding/json"
	"fmt"
	"iter"
	"math/bits"
	"strings"
)

// Symbol is a symbol of the display (DMI 13). Its value is its bit number in
// DMI_SYMB_STATUS (Subset-027 4.2.4.21), counted from 1; zero is no symbol.
type Symbol uint8

// The symbols.
const (
	LE01 Symbol = iota + 1 // level 0
	LE02                   // level NTC
	LE03                   // level 1
	LE04                   // level 2
	LE05                   // level 3
	LE06                   // level 0 announced
	LE07                   // level 0 to acknowledge
	LE08                   // level NTC announced
	LE09                   // level NTC to acknowledge
	LE10                   // level 1 announced
	LE11                   // level 1 to acknowledge
	LE12                   // level 2 announced
	LE13                   // level 2 to acknowledge
	LE14                   // level 3 announced
	LE15                   // level 3 to acknowledge
	MO01                   // SH
	MO02                   // SH to acknowledge
	MO03                   // override active
	MO04                   // TR
	MO05                   // trip to acknowledge
	MO06                   // PT
	MO07                   // OS
	MO08                   // OS to acknowledge
	MO09                   // SR
	MO10                   // SR to acknowledge
	MO11                   // FS
	MO12                   // NL
	MO13                   // SB
	MO14                   // RV
	MO15                   // RV to acknowledge
	MO16                   // UN
	MO17                   // UN to acknowledge
	MO18                   // SF
	MO19                   // SN
	MO20                   // SN to acknowledge
	MO21                   // LS
	MO22                   // LS to acknowledge
	ST01                   // brake intervention
	ST02                   // slippery rail
	ST03                   // radio connection up
	ST04                   // radio connection lost or set-up failed
	ST05                   // hour glass
	ST06                   // reversing permitted
	TC01                   // pantograph lowered
	TC02                   // lower pantograph, automatic
	TC03                   // lower pantograph, manual
	TC04                   // raise pantograph, automatic
	TC05                   // raise pantograph, manual
	TC06                   // neutral section, and its automatic announcement
	TC07                   // neutral section announced, manual
	TC08                   // end of neutral section, automatic
	TC09                   // end of neutral section, manual
	TC10                   // non stopping area
	TC11                   // non stopping area announced
	TC12                   // radio hole
	TC13                   // no magnetic shoe brake, and its automatic announcement
	TC14                   // no magnetic shoe brake announced, manual
	TC15                   // no eddy current brake, and its automatic announcement
	TC16                   // no eddy current brake announced, manual
	TC17                   // no regenerative brake, and its automatic announcement
	TC18                   // no regenerative brake announced, manual
	TC19                   // air intake closed, and its automatic announcement
	TC20                   // open air intake, automatic
	TC21                   // close air intake, manual
	TC22                   // open air intake, manual
	TC23                   // no traction system
	TC24                   // no traction system announced, manual
	TC25                   // AC 25 kV
	TC26                   // AC 25 kV announced, manual
	TC27                   // AC 15 kV
	TC28                   // AC 15 kV announced, manual
	TC29                   // DC 3 kV
	TC30                   // DC 3 kV announced, manual
	TC31                   // DC 1.5 kV
	TC32                   // DC 1.5 kV announced, manual
	TC33                   // DC 600/750 V
	TC34                   // DC 600/750 V announced, manual
	TC35                   // sound horn
	TC36                   // tunnel stopping area
	TC37                   // tunnel stopping area announced
	DR01                   // toggle for speed information (soft keys only)
	DR02                   // track ahead free
	DR03                   // geographical position on offer
	DR04                   // acknowledgement (soft keys only)
	DR05                   // tunnel stopping area on offer
	LX01                   // level crossing not protected
	LS01                   // lowest supervised speed within the MA
)

// symbolNames holds four characters for each symbol, in order.
const symbolNames = "" +
	"LE01LE02LE03LE04LE05LE06LE07LE08LE09LE10LE11LE12LE13LE14LE15MO01MO02MO03MO04MO05MO06MO07" +
	"MO08MO09MO10MO11MO12MO13MO14MO15MO16MO17MO18MO19MO20MO21MO22ST01ST02ST03ST04ST05ST06TC01" +
	"TC02TC03TC04TC05TC06TC07TC08TC09TC10TC11TC12TC13TC14TC15TC16TC17TC18TC19TC20TC21TC22TC23" +
	"TC24TC25TC26TC27TC28TC29TC30TC31TC32TC33TC34TC35TC36TC37DR01DR02DR03DR04DR05LX01LS01"

func (s Symbol) exists() bool { return s >= LE01 && s <= LS01 }

// String returns the symbol's name, such as "TC19", and "" for no symbol.
func (s Symbol) String() string {
	if !s.exists() {
		return ""
	}
	return symbolNames[4*(int(s)-1) : 4*int(s)]
}

// ParseSymbol reads a symbol's name, in either case.
func ParseSymbol(name string) (Symbol, error) {
	for s := LE01; s <= LS01; s++ {
		if strings.EqualFold(name, s.String()) {
			return s, nil
		}
	}
	return 0, fmt.Errorf("unknown symbol %q: use LE01-LE15, MO01-MO22, ST01-ST06, TC01-TC37, DR01-DR05, LX01 or LS01", name)
}

// MarshalText writes the symbol's name.
func (s Symbol) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads what [Symbol.MarshalText] writes.
func (s *Symbol) UnmarshalText(text []byte) (err error) {
	if len(text) == 0 {
		*s = 0
		return nil
	}
	*s, err = ParseSymbol(string(text))
	return err
}

// Symbols is a set of symbols, laid out as DMI_SYMB_STATUS: symbol 1 is the
// lowest bit of the first word.
type Symbols [2]uint64

// Has reports whether s is in the set.
func (set Symbols) Has(s Symbol) bool {
	return s.exists() && set[(s-1)/64]>>((s-1)%64)&1 != 0
}

// Add puts s into the set, unless it is no symbol.
func (set *Symbols) Add(s Symbol) {
	if s.exists() {
		set[(s-1)/64] |= 1 << ((s - 1) % 64)
	}
}

// Xor returns the symbols that are in exactly one of the two sets.
func (set Symbols) Xor(other Symbols) Symbols { return Symbols{set[0] ^ other[0], set[1] ^ other[1]} }

// All yields the symbols in order.
func (set Symbols) All() iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for i, word := range set {
			for ; word != 0; word &= word - 1 {
				if !yield(Symbol(64*i + bits.TrailingZeros64(word) + 1)) {
					return
				}
			}
		}
	}
}

// String returns the names with spaces between them.
func (set Symbols) String() string { return strings.Join(set.names(), " ") }

// MarshalJSON writes a list of names.
func (set Symbols) MarshalJSON() ([]byte, error) { return json.Marshal(set.names()) }

// UnmarshalJSON reads a list of names.
func (set *Symbols) UnmarshalJSON(data []byte) error {
	var list []Symbol
	err := json.Unmarshal(data, &list)
	*set = Symbols{}
	for _, s := range list {
		set.Add(s)
	}
	return err
}

func (set Symbols) names() []string {
	names := []string{}
	for s := range set.All() {
		names = append(names, s.String())
	}
	return names
}
