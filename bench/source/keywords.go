package source

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
)

// keyword finds the keywords of .tgm files and reader logs, also where line ends
// were lost and they run together with bytes.
var keyword = lazy.MustCompile(`\.(?:FILETYPE|KEYWORD|DOCNUM|NROFTGMS|TGMID|TGM[LS]|DATA[LS])|(?i:(?:^|\s)\.(?:filetype|nroftgms|tgmid|tgm[ls]|data[ls]))`)

// otherKeyword finds a keyword whose text is of no concern.
var otherKeyword = lazy.MustCompile(`^\.[A-Za-z]{3}`)

// block is the bytes after one of the four keywords that carry bits.
type block struct {
	name   string
	line   int
	size   int
	digits []byte
	err    error
}

var blockSizes = map[string]int{".TGML": longShaped, ".TGMS": shortShaped, ".DATAL": longUser, ".DATAS": shortUser}

// keywordFile is the state of reading a .tgm file or reader log.
type keywordFile struct {
	*Source
	open *block
	// A telegram's shaped and user bits may come in either order.
	shaped, user *block
	label        string

	announced, announcedLine, found int
}

func (s *Source) readKeywords() {
	f := keywordFile{Source: s}
	for l, ok := s.next(); ok; l, ok = s.next() {
		if empty(l.text) {
			continue
		}
		name, from := "", 0
		for _, at := range keyword.FindAllStringIndex(l.text, -1) {
			f.take(name, l.text[from:at[0]], l.number)
			name, from = strings.ToUpper(trim(l.text[at[0]:at[1]])), at[1]
		}
		f.take(name, l.text[from:], l.number)
	}
	f.close()
	f.flush()
	f.count()
}

// take handles a keyword and its text, or text that follows an earlier keyword.
func (f *keywordFile) take(name, text string, line int) {
	if name != "" {
		f.close()
	}
	switch size := blockSizes[name]; {
	case size > 0:
		f.open = &block{name: name, line: line, size: size}
		text = strings.TrimLeft(text, ":= ")
	case name == ".TGMID":
		f.flush()
		f.label = trim(text)
	case name == ".NROFTGMS":
		f.flush()
		f.count()
		number, _, _ := strings.Cut(text, ".")
		f.announced, _ = strconv.Atoi(trim(number))
		f.announcedLine, f.found = line, 0
	}
	if f.open != nil && !f.open.add(uncomment(text), line) {
		f.close()
	}
}

// add takes bytes and reports whether more may follow.
func (b *block) add(text string, line int) bool {
	text = strings.NewReplacer("0x", "", "0X", "").Replace(text)
	wordStart := len(b.digits)
	for i, r := range text {
		switch {
		case len(b.digits) > 2*MaxLine:
			b.err = fmt.Errorf("%s is followed by more than %d MiB", b.name, MaxLine>>20)
			return false
		case isHex(r):
			b.digits = append(b.digits, byte(r))
		case hexSeparator(r):
			wordStart = len(b.digits)
		case otherKeyword.MatchString(text[i:]):
			return false
		case len(b.digits) >= 2*b.size: // text follows, and its first letters may be hex digits
			b.digits = b.digits[:max(wordStart, 2*b.size)]
			return false
		case !mostlyHex(text) && !dataLike.MatchString(text):
			b.digits = b.digits[:wordStart]
			return false
		default:
			b.err = fmt.Errorf("%q in line %d is not a hex digit", r, line)
			return false
		}
	}
	return true
}

// value returns a block's bytes. More than the keyword promises are left to the receiver.
func (b *block) value() (value, error) {
	if b.err != nil {
		return value{}, b.err
	}
	data, err := hex.AppendDecode(nil, b.digits)
	if err != nil {
		return value{}, fmt.Errorf("%s is followed by %d hex digits, not the %d of its %d bytes", b.name, len(b.digits), 2*b.size, b.size)
	}
	if v := (value{data, 8 * len(data)}); len(data) >= b.size || v.whole() {
		return v, nil
	}
	return value{}, fmt.Errorf("%s is followed by %d bytes, not %d", b.name, len(data), b.size)
}

func (f *keywordFile) close() {
	if f.open == nil {
		return
	}
	half := &f.user
	if shapedSize(f.open.size) {
		half = &f.shaped
	}
	if *half != nil {
		f.flush()
	}
	if *half, f.open = f.open, nil; f.shaped != nil && f.user != nil {
		f.flush()
	}
}

// flush emits the shaped bits, the user bits, or both as a pair.
func (f *keywordFile) flush() {
	it := Item{Kind: Balise, Label: f.label}
	var values []value
	for _, b := range []*block{f.shaped, f.user} {
		if b == nil {
			continue
		}
		if it.Line == 0 || b.line < it.Line {
			it.Line = b.line
		}
		if v, err := b.value(); err == nil {
			values = append(values, v)
		} else if it.Err == nil {
			it.Err = err
		}
	}
	f.shaped, f.user = nil, nil
	if it.Line == 0 {
		return
	}
	f.found, f.label = f.found+1, ""
	switch len(values) {
	case 0:
		f.emit(it)
	case 1:
		f.emitValue(it, values[0])
	default:
		f.emitPair(it, values[0], values[1])
	}
}

// count compares the telegrams found with the number announced.
func (f *keywordFile) count() {
	if f.found < f.announced {
		f.emit(Item{Kind: Balise, Line: f.announcedLine, Err: fmt.Errorf(".NROFTGMS announces %d telegram(s), but %d follow", f.announced, f.found)})
	}
}
