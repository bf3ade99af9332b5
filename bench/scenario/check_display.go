package scenario

import (
	"reflect"
	"slices"

	"evcgw/bench/internal/expr"
	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
)

// A misspelt name in a "never" or a "no_" key would make a check that cannot fail,
// so the display's names are checked too.
var (
	windowTitles = []string{
		string(dmi.DefaultWindow), string(dmi.MainWindow), string(dmi.OverrideWindow), string(dmi.SpecialWindow),
		string(dmi.SettingsWindow), string(dmi.RBCContactWindow), string(dmi.RunningNumberWindow), string(dmi.LevelWindow),
		string(dmi.DriverIDWindow), string(dmi.NetworkWindow), string(dmi.RBCDataWindow), string(dmi.LanguageWindow),
		string(dmi.VolumeWindow), string(dmi.BrightnessWindow), string(dmi.TrainDataWindow), string(dmi.SRWindow),
		string(dmi.AdhesionWindow), string(dmi.SetVBCWindow), string(dmi.RemoveVBCWindow), string(dmi.ValidateTrainDataWindow),
		string(dmi.ValidateSetVBCWindow), string(dmi.ValidateRemoveVBCWindow), string(dmi.DataViewWindow), string(dmi.SystemVersionWindow),
	}
	// The single field of a window has the window's title for its label.
	fieldLabels = append([]string{
		dmi.FieldTrainType, dmi.FieldCategory, dmi.FieldLength, dmi.FieldBrakePercentage, dmi.FieldMaxSpeed, dmi.FieldAxleLoad,
		dmi.FieldAirtight, dmi.FieldLoadingGauge, dmi.FieldRBCID, dmi.FieldRBCPhone, dmi.FieldSRSpeed, dmi.FieldSRDistance,
		dmi.FieldVBC, "Operated system version", "VBC #1 set code",
	}, windowTitles...)
	coverLabel = lazy.MustCompile(`^VBC #\d+ set code$`)
)

// WindowTitles returns the names of the display's windows.
func WindowTitles() []string { return slices.Clone(windowTitles) }

func (r *reading) display(d *Display) {
	if reflect.DeepEqual(*d, Display{Pos: d.Pos}) {
		r.fail(d.Pos.Errorf(`"dmi" names nothing on the display`))
	}
	for _, w := range slices.Concat(d.Symbol, d.NoSymbol) {
		_, err := r.scope.Symbol(&w)
		r.fail(err)
	}
	for _, w := range slices.Concat(d.Text, d.NoText) {
		r.text(&w)
	}
	for _, title := range []string{d.Window, d.NoWindow} {
		if title != "" && !slices.Contains(windowTitles, title) {
			r.fail(d.Pos.Errorf("%w", yamlfile.Unknown("window", title, windowTitles)))
		}
	}
	for _, label := range d.NoEcho {
		r.label(d.Pos, label)
	}
	r.form(d.Echo)
	r.details(d.Pos, &d.Details)
	r.term(d.Permitted, expr.KMH)
	r.term(d.AuthorityEnd, expr.Metres)
	r.term(d.GeoPosition, expr.Metres)
	r.onlyWith(d.Pos, len(d.Echo) > 0, `"echo"`, key{"colour", d.Colour != ""})
}

// text refuses what is nearly a system status message, unless trackside may have sent it.
func (r *reading) text(w *Word) {
	text, err := r.scope.Text(w)
	var statuses []string
	for s := dmi.BaliseReadError; s.String() != ""; s++ {
		statuses = append(statuses, s.String())
	}
	if near := yamlfile.Suggest(text, statuses); err == nil && near != "" && near != text && !r.freeText {
		err = w.Pos.Errorf("%w", yamlfile.Unknown("system status message", text, statuses))
	}
	r.fail(err)
}

func (r *reading) label(pos yamlfile.Pos, label string) {
	if !slices.Contains(fieldLabels, label) && !coverLabel.MatchString(label) {
		r.fail(pos.Errorf("%w", yamlfile.Unknown("label", label, fieldLabels)))
	}
}

func (r *reading) form(f Form) {
	for i := range f {
		_, err := r.scope.Text(&f[i].Value)
		r.fail(err)
		r.label(f[i].Value.Pos, f[i].Label)
	}
}
