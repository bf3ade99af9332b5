package world

import (
	"fmt"
	"slices"

	"evcgw/kernel/dmi"
)

// Refusal says what the selected field takes while it echoes "++++", and is "" otherwise.
func Refusal(window *dmi.Window) string {
	i := slices.IndexFunc(window.Fields, func(f dmi.Field) bool { return f.Selected })
	if i < 0 {
		return ""
	}
	label := window.Fields[i].Label
	echo, _ := window.Echo(label)
	if echo.Value != dmi.OutOfRange {
		return ""
	}
	if echo.Colour == dmi.Yellow {
		return label + " is unusual for this train. Hold the field for two seconds to keep it, or type another value and press the field."
	}
	limits, resolution := dmi.Limits(label)
	steps := ""
	if resolution > 1 {
		steps = fmt.Sprintf(", in steps of %d", resolution)
	}
	return fmt.Sprintf("%s takes %d to %d%s. Type such a value, then press the field.", label, limits.Min, limits.Max, steps)
}

// finishField returns the move for a field that has to be mended or accepted before any other.
func finishField(window *dmi.Window, values []dmi.FieldValue) (move Move, needed bool) {
	for _, field := range window.Fields {
		if !field.Selected {
			continue
		}
		value, _ := valueOf(values, field.Label)
		if advice := Refusal(window); advice != "" {
			return fill(field.Label, value, advice), true
		}
		if field.Typing {
			return fill(field.Label, value, "Enter "+field.Label+", then press the field."), true
		}
	}
	return Move{}, false
}
