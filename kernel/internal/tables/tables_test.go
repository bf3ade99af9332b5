package tables_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/srstest"
	"evcgw/kernel/internal/tables"
)

func fate(cell string) tables.Fate {
	switch {
	case cell == "NR", strings.HasPrefix(cell, "U"):
		return tables.Unchanged
	case cell == "TBR":
		return tables.Revalidate
	}
	return tables.Fate(cell[0])
}

func TestStoredInformationTableIsThatOfTheSRS(t *testing.T) {
	rows := srstest.Rows(sharedtest.Read(t, "spec/subset-026/ch4.txt"), "Entry 4.10.1.3.3.")
	require.Len(t, rows, int(tables.Items))
	for item := range tables.Items {
		for i, to := range srstest.Columns(t) {
			assert.Equal(t, fate(rows[item][i+1]), item.OnEntering(etcs.FS, to), "%s on entering %v", rows[item][0], to)
		}
	}
}

func TestALevelOrderOutlastsShunting(t *testing.T) {
	for _, pair := range [][2]etcs.Mode{
		{etcs.SH, etcs.SB}, {etcs.SH, etcs.NL}, {etcs.SH, etcs.PS}, {etcs.PS, etcs.SB}, {etcs.PS, etcs.SH}, {etcs.PS, etcs.SL},
	} {
		assert.Equal(t, tables.Unchanged, tables.LevelOrder.OnEntering(pair[0], pair[1]), "%v", pair)
	}
	assert.Equal(t, tables.Deleted, tables.LevelOrder.OnEntering(etcs.SH, etcs.NP))
}

func TestActiveFunctionsTableIsThatOfTheSRS(t *testing.T) {
	text := sharedtest.Read(t, "spec/subset-026/ch4.txt")
	for row, set := range map[string]tables.Modes{
		"3": tables.CheckLinking, "5": tables.CheckGroupMessages, "7": tables.CheckRadioMessages,
		"9": tables.CheckRadioConnection, "11": tables.DeterminePosition, "13": tables.GeographicalPosition,
		"14": tables.ReportStandstill, "15": tables.ReportModeChange, "16": tables.ReportIntegrityByDriver,
		"17": tables.ReportIntegrityLost, "18": tables.ReportRBCBorder, "19": tables.ReportLevelBorder,
		"20": tables.ReportLevelByTrackside, "21": tables.ReportLevelByDriver, "22": tables.ReportNewSession,
		"23": tables.ReportAsRequested, "24": tables.ReportEveryGroup, "26": tables.RequestMAOnApproach,
		"27": tables.RequestMAOnStart, "28": tables.RequestMAOnTrackAheadFree, "29": tables.RequestMAOnDeletion,
		"30": tables.DetermineEOA, "31": tables.ShortenMA, "32": tables.UnconditionalStop, "33": tables.ConditionalStop,
		"35": tables.StaticSpeed, "36": tables.AxleLoadSpeed, "37": tables.TemporarySpeed, "38": tables.SignallingSpeed,
		"39": tables.ModeSpeed, "40": tables.TrainSpeed, "43": tables.LevelCrossingSpeed, "44": tables.BrakingDistanceSpeed,
		"45": tables.OverrideSpeed, "47": tables.MonitorAuthority, "48": tables.MonitorProfile, "49": tables.MonitorSRDistance,
		"50": tables.MonitorCeilingOnly | 1<<etcs.SN, // which takes an STM
		"52": tables.BackwardsDistance, "53": tables.RollAwayProtection, "54": tables.ReverseMovementProtection,
		"55": tables.StandstillSupervision, "56": tables.SuperviseShuntingArea, "57": tables.SuperviseSRGroups,
		"58": tables.SuperviseTripOrder, "59": tables.CommandEmergencyBrake, "62": tables.DetermineLevel,
		"64": tables.ManageSystemVersion, "65": tables.ManageSessions, "66": tables.DeleteRevokedTSR, "67": tables.Override,
		"68": tables.TrackConditions, "69": tables.DriverTrackConditions, "70": tables.BigMetalMasses,
		"71": tables.RouteSuitability, "72": tables.DisplayText, "73": tables.DisplayLSSMA, "74": tables.Handover,
		"75": tables.TrackAheadFree, "77": tables.ExternalTrainData, "79": tables.ProvideJuridicalData,
		"80": tables.InhibitBaliseTSRs, "82": tables.ContinueShunting, "84": tables.VirtualBaliseCovers, "85": tables.Planning,
	} {
		cells := srstest.Rows(text, "4.5.2.1."+row+"]")[0]
		var want tables.Modes
		for _, name := range strings.Fields(strings.ReplaceAll(cells[len(cells)-1], ",", " ")) {
			want |= 1 << srstest.Mode(t, name[:2]) // a footnote's number may follow
		}
		assert.Equal(t, want, set, cells[0])
	}
}

func TestLevelTransitionDeletes(t *testing.T) {
	deleted := func(to etcs.Level) (items []tables.Item) {
		for item := range tables.Items {
			if item.OnEnteringLevel(to) == tables.Deleted {
				items = append(items, item)
			}
		}
		return items
	}
	assert.ElementsMatch(t, []tables.Item{
		tables.MARequestParameters, tables.ReportParameters, tables.TrackAheadFreeRequest, tables.TSRInhibition,
	}, deleted(etcs.L1))
	assert.Equal(t, []tables.Item{tables.TSRInhibition}, deleted(etcs.L0))
	assert.Equal(t, []tables.Item{tables.TSRInhibition}, deleted(etcs.LNTC))
	assert.Empty(t, deleted(etcs.L2))
	assert.Empty(t, deleted(etcs.L3))
}

func TestPowerUpConcernsWhatNoPowerInvalidates(t *testing.T) {
	for item := range tables.Items {
		invalidated := item.OnEntering(etcs.SB, etcs.NP) == tables.Revalidate
		assert.Equal(t, invalidated, item.OnPowerUp(true) == tables.Validated, "item %d", item)
		assert.NotEqual(t, tables.Validated, item.OnPowerUp(false), "item %d", item) // 4.11.1.3
	}
}

func TestShorteningIsThatOfTheSRS(t *testing.T) {
	rows := regexp.MustCompile(`(?m)^## \[Entry 3\.A3\.4\.1\.3\.1\.\d+\] (.*)\n.*=> *(\w)`).
		FindAllStringSubmatch(string(sharedtest.Read(t, "spec/subset-026/ch3.txt")), -1)
	var want []string
	for _, row := range rows {
		if row[2] != "U" {
			want = append(want, row[1])
		}
	}
	shortened := map[string][]tables.Item{
		"Not yet applicable National Values": {tables.PendingNationalValues}, "Linking": {tables.Linking},
		"Movement Authority": {tables.MovementAuthority}, "Gradient Profile": {tables.Gradient}, "International SSP": {tables.SSP},
		"Axle load speed profile": {tables.AxleLoadProfile}, "List of balises for SH area": {tables.ShuntingGroups},
		"Signalling related Speed Restriction": {tables.SignallingRestriction}, "Route Suitability Data": {tables.RouteSuitabilityData},
		"Plain Text Information (location based)": {tables.PlainText}, "Fixed Text Information (location based)": {tables.FixedText},
		"Mode Profile": {tables.ModeProfile}, "RBC Transition Order": {tables.RBCTransitionOrder},
		"Radio Infill Area information": {tables.RadioInfillArea}, "Track condition big metal masses": {tables.BigMetalMassData},
		"Track Conditions excluding big metal masses": {tables.TrackConditionData, tables.DriverTrackConditionData},
		"Reversing Area Information":                  {tables.ReversingArea}, "Permitted Braking Distance Information": {tables.PermittedBrakingDistance},
	}
	require.ElementsMatch(t, want, slices.Collect(maps.Keys(shortened)))
	items := slices.Concat(slices.Collect(maps.Values(shortened))...)
	for item := range tables.Items {
		assert.Equal(t, slices.Contains(items, item), item.Shortened(), "row %d of 4.10", item+1)
	}
}
