package source

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// isRecord reports whether v is one whole juridical record.
func (v value) isRecord() bool {
	if len(v.data) < jru.MinLength || jru.Length([3]byte(v.data)) != len(v.data) || v.isUserBits() {
		return false
	}
	_, err := jru.Decode(v.data)
	return err == nil && (!shapedSize(len(v.data)) || new(airgap.Telegram).Read(v.data, v.bits) != nil)
}

// emitRecord emits a whole record that a list or a row gives in hex. The row's own
// cells overrule it, since they are what a reader of the table sees.
func (s *Source) emitRecord(it Item, v value, r *row) {
	record, _ := jru.Decode(v.data) // isRecord has
	if r != nil && s.header != nil && s.header.recorder {
		stated := record
		if it.Err = cmp.Or(it.Err, s.overlay(&record, &it, r)); it.Err != nil {
			s.emit(it)
			return
		}
		if !s.records.overruled && (record.Header != stated.Header || record.On != stated.On || record.Monitoring != stated.Monitoring) {
			s.records.overruled = true
			s.notice("%s: the row's cells differ from the record in its hex; the cells count, here and below", it.Where())
		}
	}
	it.Label, s.records.whole = "", true
	s.takeRecord(&it, &record, nil)
	s.emit(it)
}

// notARecord says what is wrong with hex that stands where whole records do.
func notARecord(v value) error {
	if _, err := jru.Decode(v.data); err != nil {
		return fmt.Errorf("the hex is no sound record, as that of the rows above is: %w", err)
	}
	return errors.New("the hex is no record, as that of the rows above is")
}

// overlay changes a whole record to what the cells of its row say.
func (s *Source) overlay(record *jru.Record, it *Item, r *row) error {
	outputs, err := s.outputs(r, record.Kind)
	own := OutputsOf(record)
	overrule(own.Level, outputs.Level)
	overrule(own.Mode, outputs.Mode)
	overrule(own.EmergencyBrake, outputs.EmergencyBrake)
	overrule(own.ServiceBrake, outputs.ServiceBrake)
	if own.Permitted != nil && outputs.Permitted != nil && (*own.Permitted-*outputs.Permitted).Abs() >= etcs.KMH {
		*own.Permitted = *outputs.Permitted
	}
	if it.Speed != nil && (it.Speed.Abs()-record.Speed).Abs() > 0.99*etcs.KMH {
		record.Speed = it.Speed.Abs()
	}
	return err
}

func overrule[T any](own, stated *T) {
	if own != nil && stated != nil {
		*own = *stated
	}
}

// partialRecord reads a row of a recorder's table that does not hold its whole record.
func (s *Source) partialRecord(it *Item, r *row) error {
	s.records.count++
	recorded := &Recorded{Number: s.records.count}
	recorded.Kind = s.recordKind(it, r)
	recorded.Peer = etcs.UnknownRBC
	it.Recorded = recorded
	var errs [4]error
	recorded.Outputs, errs[0] = s.outputs(r, recorded.Kind)
	overrule(&recorded.Level, recorded.Outputs.Level)
	overrule(&recorded.Mode, recorded.Outputs.Mode)
	overrule(&recorded.Speed, it.Speed)
	errs[1] = s.lrbg(&recorded.Header, r)
	errs[2] = readBody(&recorded.Record, r[detailColumn])
	if r[rbcColumn] != "" {
		recorded.Peer, errs[3] = etcs.ParseRBCID(r[rbcColumn])
	}
	switch recorded.Kind {
	case jru.FromBalise:
		it.Kind = Balise
	case jru.FromRBC, jru.ToRBC:
		it.Kind = Radio
	case jru.General:
	default:
		it.Kind = Odometry // its hex, if any, is no telegram
	}
	return cmp.Or(errs[:]...)
}

// recordKind reads the kind of a row's record, by its number or its name.
func (s *Source) recordKind(it *Item, r *row) jru.Kind {
	cell := r[recordColumn]
	if n, err := strconv.ParseUint(cell[:len(cell)-len(strings.TrimLeft(cell, "0123456789"))], 10, 8); err == nil && jru.Kind(n).Known() {
		return jru.Kind(n)
	}
	if kind, known := recordKinds[normal(cmp.Or(cell, it.Label))]; known {
		return kind
	}
	if cell != "" && !s.records.strangeKind {
		s.records.strangeKind = true
		s.notice("%s: %s is no record of Subset-027; of such rows only the other columns are read", it.Where(), excerpt(cell))
	}
	return jru.General
}

var recordKinds = func() map[string]jru.Kind {
	kinds := map[string]jru.Kind{}
	for n := range 256 {
		if kind := jru.Kind(n); kind.Known() {
			kinds[normal(kind.String())] = kind
		}
	}
	return kinds
}()

// permittedDetail finds V_PERM among the variables of a monitoring record.
var permittedDetail = lazy.MustCompile(`(?i)V_PERM\W+(none|\d+)`)

// outputs reads what a row says of the on-board, in columns or in the detail of its record.
func (s *Source) outputs(r *row, kind jru.Kind) (o Outputs, err error) {
	emergency, service, permitted := r[emergencyColumn], r[serviceColumn], r[permittedColumn]
	switch kind {
	case jru.EmergencyBrake:
		emergency = cmp.Or(emergency, r[detailColumn])
	case jru.ServiceBrake:
		service = cmp.Or(service, r[detailColumn])
	case jru.Monitoring:
		if m := permittedDetail.FindStringSubmatch(r[detailColumn]); m != nil {
			permitted = cmp.Or(permitted, m[1])
		}
	}
	o.Level = readCell(levelColumn, r[levelColumn], s.header.parseLevel, &err)
	o.Mode = readCell(modeColumn, r[modeColumn], parseMode, &err)
	o.EmergencyBrake = readCell(emergencyColumn, emergency, parseState, &err)
	o.ServiceBrake = readCell(serviceColumn, service, parseState, &err)
	o.Permitted = readCell(permittedColumn, permitted, s.parsePermitted, &err)
	return o, err
}

// readCell returns nil for a cell that is empty or bad. It keeps the first error.
func readCell[T any](c column, cell string, parse func(string) (T, error), first *error) *T {
	if cell == "" {
		return nil
	}
	v, err := parse(cell)
	if err != nil {
		*first = cmp.Or(*first, fmt.Errorf("%s: %w", vocabulary[c].name, err))
		return nil
	}
	return &v
}

// parseLevel reads a level's name. A bare number is the level's own, unless the column is M_LEVEL.
func (h *header) parseLevel(cell string) (etcs.Level, error) {
	if n, err := strconv.ParseUint(cell, 10, 8); err == nil && h.rawLevels && n <= uint64(etcs.L3) {
		return etcs.Level(n), nil
	}
	name := strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(normal(cell), "etcs"), "level"), "l")
	level, err := etcs.ParseLevel("L" + strings.Replace(name, "stm", "ntc", 1))
	if err != nil {
		return 0, fmt.Errorf("%s is not L0, LNTC, L1, L2 or L3", excerpt(cell))
	}
	return level, nil
}

var modeNames = map[string]etcs.Mode{
	"fullsupervision": etcs.FS, "onsight": etcs.OS, "staffresponsible": etcs.SR, "shunting": etcs.SH, "unfitted": etcs.UN,
	"sleeping": etcs.SL, "standby": etcs.SB, "trip": etcs.TR, "posttrip": etcs.PT, "systemfailure": etcs.SF,
	"isolation": etcs.IS, "nonleading": etcs.NL, "limitedsupervision": etcs.LS, "nationalsystem": etcs.SN,
	"reversing": etcs.RV, "passiveshunting": etcs.PS, "nopower": etcs.NP,
}

// parseMode reads a mode's letters, its name or its M_MODE.
func parseMode(cell string) (etcs.Mode, error) {
	if n, err := strconv.ParseUint(cell, 10, 4); err == nil {
		return etcs.Mode(n), nil
	}
	if mode, known := modeNames[normal(cell)]; known {
		return mode, nil
	}
	mode, err := etcs.ParseMode(cell)
	if err != nil {
		return 0, fmt.Errorf("%s is no mode, such as FS or Full Supervision", excerpt(cell))
	}
	return mode, nil
}

// parseState reads the state of a command or an input.
func parseState(cell string) (bool, error) {
	word, negated := strings.CutPrefix(normal(cell), "not")
	switch word {
	case "1", "true", "yes", "on", "x", "commanded", "applied", "active", "requested", "permitted":
		return !negated, nil
	case "0", "false", "no", "off", "released", "inactive":
		return negated, nil
	}
	return false, fmt.Errorf("%s is neither 1, on or commanded nor 0, off or not commanded", excerpt(cell))
}

func (s *Source) parsePermitted(cell string) (etcs.Speed, error) {
	if strings.EqualFold(cell, "none") || cell == "1023" {
		return jru.None, nil
	}
	kmh, err := s.number(strings.TrimSuffix(cell, "km/h"), maxSpeed)
	return etcs.Speed(math.Abs(kmh)) * etcs.KMH, err
}

// lrbg reads the train's position from its last relevant balise group.
func (s *Source) lrbg(h *jru.Header, r *row) (err error) {
	h.LRBG, h.Distance = etcs.UnknownGroup, language.Unknown
	h.Orientation, h.Side = language.UnknownDirection, language.UnknownDirection
	if r[groupColumn] == "" || r[lrbgDistanceColumn] == "" {
		return nil
	}
	identity := r[groupColumn]
	if r[countryColumn] != "" {
		identity = r[countryColumn] + "/" + identity
	}
	overrule(&h.LRBG, readCell(groupColumn, identity, parseGroup, &err))
	overrule(&h.Distance, readCell(lrbgDistanceColumn, r[lrbgDistanceColumn], func(cell string) (etcs.Distance, error) {
		return s.position(cell, false)
	}, &err))
	overrule(&h.Orientation, readCell(orientationColumn, r[orientationColumn], parseDirection, &err))
	overrule(&h.Side, readCell(sideColumn, r[sideColumn], parseDirection, &err))
	return err
}

// parseGroup reads NID_C/NID_BG, or the two as one number.
func parseGroup(cell string) (etcs.GroupID, error) {
	if n, err := strconv.ParseUint(cell, 10, 24); err == nil {
		return etcs.GroupID(n), nil
	}
	id, err := etcs.ParseRBCID(cell) // the two identities have one form
	if err != nil {
		return 0, fmt.Errorf("%s is no balise group, such as 84/1", excerpt(cell))
	}
	return etcs.GroupID(id), nil
}

func parseDirection(cell string) (language.Direction, error) {
	i := slices.Index([]string{"0", "1", "2", "reverse", "nominal", "unknown"}, normal(cell))
	if i < 0 {
		return 0, fmt.Errorf("%s is not reverse, nominal or unknown", excerpt(cell))
	}
	return language.Direction(i % 3), nil
}

// readBody reads the detail of a record that is one value. Any other record that a
// replay would act on counts as a general message, since the row lacks its body.
func readBody(r *jru.Record, detail string) (err error) {
	switch r.Kind {
	case jru.FromBalise, jru.FromRBC, jru.ToRBC, jru.EmergencyBrake, jru.ServiceBrake, jru.Monitoring, jru.ColdMovement:
		r.Code = jru.ColdMovementUnknown
	case jru.Sleeping, jru.PassiveShunting, jru.NonLeading:
		r.On, err = parseState(detail)
	case jru.DriverAction:
		r.Code, err = parseCode(detail, jru.ActionNames())
	case jru.DirectionController:
		r.Code, err = parseCode(detail, []string{"neutral", "backward", "forward"})
	default:
		r.Kind = jru.General
	}
	if err != nil {
		return fmt.Errorf("detail: %w", err)
	}
	return nil
}

// parseCode reads a value by its number or its name.
func parseCode(cell string, names []string) (uint8, error) {
	if n, err := strconv.ParseUint(cell, 10, 8); err == nil {
		return uint8(n), nil
	}
	if cell == "" {
		return 0, errors.New("the record's value is missing")
	}
	if i := slices.IndexFunc(names, func(name string) bool { return normal(name) == normal(cell) }); i >= 0 {
		return uint8(i), nil
	}
	return 0, fmt.Errorf("%s is neither the value's number nor its name, such as %q", excerpt(cell), names[0])
}
