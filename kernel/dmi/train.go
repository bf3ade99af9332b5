package dmi

import (
	"math"
	"slices"
	"strconv"

	"evcgw/kernel/etcs"
)

// category is an operational train category (DMI Table 41).
type category struct {
	label    string
	cant     etcs.CantDeficiency
	position etcs.BrakePosition
}

func categories() []category {
	const pass, fp, fg = etcs.PassengerP, etcs.FreightP, etcs.FreightG
	return []category{
		{"PASS 1", etcs.CD80, pass}, {"PASS 2", etcs.CD130, pass}, {"PASS 3", etcs.CD150, pass},
		{"TILT 1", etcs.CD165, pass}, {"TILT 2", etcs.CD180, pass}, {"TILT 3", etcs.CD210, pass},
		{"TILT 4", etcs.CD225, pass}, {"TILT 5", etcs.CD245, pass}, {"TILT 6", etcs.CD275, pass},
		{"TILT 7", etcs.CD300, pass},
		{"FP 1", etcs.CD80, fp}, {"FP 2", etcs.CD100, fp}, {"FP 3", etcs.CD130, fp}, {"FP 4", etcs.CD150, fp},
		{"FG 1", etcs.CD80, fg}, {"FG 2", etcs.CD100, fg}, {"FG 3", etcs.CD130, fg}, {"FG 4", etcs.CD150, fg},
	}
}

func (c category) apply(t *etcs.TrainData) {
	t.CantDeficiency, t.BrakePosition, t.Categories = c.cant, c.position, c.position.Category()
}

// categoryLabel names the train's category, or the nearest below it: a
// passenger train with 100 mm has no label of its own.
func categoryLabel(t *etcs.TrainData) (label string) {
	for _, c := range categories() {
		if c.position == t.BrakePosition && c.cant <= t.CantDeficiency {
			label = c.label
		}
	}
	return label
}

// gaugeLabels is in the order of the keyboard (DMI Table 42), which puts
// M_LOADINGGAUGE 0 last.
func gaugeLabels() []string { return []string{"G1", "GA", "GB", "GC", "Out of GC"} }

func axleLabels() (labels []string) {
	for a := etcs.AxleA; a <= etcs.AxleE5; a++ {
		labels = append(labels, a.String())
	}
	return labels
}

const no, yes = "No", "Yes"

func noYes() []string { return []string{no, yes} }

// FieldValue is the text of one input field.
type FieldValue struct{ Label, Value string }

// TrainFields returns what a driver enters for a train in flexible entry, in
// the order of the fields. A gamma train has no brake percentage.
func TrainFields(t *etcs.TrainData) []FieldValue {
	airtight := no
	if t.Airtight {
		airtight = yes
	}
	gauges := gaugeLabels()
	values := []FieldValue{
		{FieldCategory, categoryLabel(t)},
		{FieldLength, decimal(metres(t.Length))},
		{FieldBrakePercentage, strconv.Itoa(t.BrakePercentage)},
		{FieldMaxSpeed, decimal(kmh(t.MaxSpeed))},
		{FieldAxleLoad, t.AxleLoad.String()},
		{FieldAirtight, airtight},
		{FieldLoadingGauge, gauges[(int(t.LoadingGauge)+len(gauges)-1)%len(gauges)]},
	}
	if t.Gamma != nil && t.BrakePercentage == 0 {
		return slices.Delete(values, 2, 3)
	}
	return values
}

// flexibleInputs returns the fields of flexible entry (DMI Table 40).
func flexibleInputs(t *etcs.TrainData, propose bool, operational Ranges) (inputs []input) {
	for _, v := range TrainFields(t) {
		in := input{label: v.Label, digits: 6}
		switch v.Label {
		case FieldCategory:
			for _, c := range categories() {
				in.choices = append(in.choices, c.label)
			}
		case FieldLength:
			in.operational = operational.Length
		case FieldBrakePercentage:
			in.operational = operational.BrakePercentage
		case FieldMaxSpeed:
			in.operational = operational.MaxSpeed
		case FieldAxleLoad:
			in.choices = axleLabels()
		case FieldAirtight:
			in.choices = noYes()
		case FieldLoadingGauge:
			in.choices = gaugeLabels()
		}
		if propose {
			in.value = v.Value
		}
		inputs = append(inputs, in)
	}
	return inputs
}

// enteredTrain lays the fields of flexible entry over base.
func enteredTrain(base etcs.TrainData, inputs []input) etcs.TrainData {
	t := base
	for _, in := range inputs {
		choice := slices.Index(in.choices, in.value)
		switch in.label {
		case FieldCategory:
			if in.value != categoryLabel(&base) || base.Categories == 0 {
				categories()[choice].apply(&t)
			}
		case FieldLength:
			t.Length = etcs.Distance(in.number())
		case FieldBrakePercentage:
			t.BrakePercentage = int(in.number())
		case FieldMaxSpeed:
			t.MaxSpeed = etcs.Speed(in.number()) * etcs.KMH
		case FieldAxleLoad:
			t.AxleLoad = etcs.AxleLoad(choice)
		case FieldAirtight:
			t.Airtight = in.value == yes
		case FieldLoadingGauge:
			t.LoadingGauge = etcs.LoadingGauge((choice + 1) % len(in.choices))
		}
	}
	return t
}

func kmh(v etcs.Speed) uint64       { return uint64(math.Round(v.KMH())) }
func metres(d etcs.Distance) uint64 { return uint64(math.Round(float64(d))) }
func decimal(v uint64) string       { return strconv.FormatUint(v, 10) }
