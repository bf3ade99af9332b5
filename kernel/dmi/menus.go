package dmi

import (
	"slices"

	"evcgw/kernel/etcs"
)

// menu returns a menu's buttons in their places (DMI Tables 33 to 37).
func menu(title Title, inShuntingMode bool) []string {
	switch title {
	case MainWindow:
		shunting := KeyShunting
		if inShuntingMode {
			shunting = KeyExitShunting
		}
		return []string{KeyStart, KeyDriverID, KeyTrainData, "", KeyLevel, KeyRunningNumber, shunting, KeyNonLeading, KeyMaintainShunting}
	case OverrideWindow:
		return []string{KeyEOA}
	case SpecialWindow:
		return []string{KeyAdhesion, KeySR, KeyIntegrity}
	case SettingsWindow:
		return []string{KeyLanguage, KeyVolume, KeyBrightness, KeySystemVersion, KeySetVBC, KeyRemoveVBC}
	case RBCContactWindow:
		return []string{KeyLastRBC, KeyShortNumber, KeyRBCData, KeyNetwork}
	}
	return nil
}

// delayed reports whether a menu's button is of the delay type (DMI 11.2.1.5,
// 11.2.3.5, 11.2.5.5).
func delayed(name string) bool {
	switch name {
	case KeyShunting, KeyExitShunting, KeyNonLeading, KeyMaintainShunting, KeyIntegrity, KeyNetwork:
		return true
	}
	return false
}

// enables reports whether a menu button's enabling conditions hold.
func (s *State) enables(name string, covers int) bool {
	return s.enablesMain(name) || s.enablesOthers(name) || s.enablesSettings(name, covers) || s.enablesContact(name)
}

func (s *State) in(set modes) bool { return set.has(s.Mode) }

// identified reports whether the driver ID and the level are valid.
func (s *State) identified() bool { return s.DriverIDStatus == Valid && s.LevelStatus == Valid }

// prepared reports whether the train data are valid too.
func (s *State) prepared() bool { return s.identified() && s.TrainStatus == Valid }

// enablesMain is DMI Table 33.
func (s *State) enablesMain(name string) bool {
	radio, standing := s.Level.Level.UsesRadio(), s.Standstill
	mayLeavePT := s.Level.Level == etcs.L1 || radio && !s.TripExitPending && !s.EmergencyStop // 5.11.2.2 S120, S130
	switch name {
	case KeyStart:
		return s.in(inStart) && s.enablesStart(mayLeavePT)
	case KeyDriverID:
		if s.in(sb) {
			return standing && s.identified()
		}
		return s.in(inDriverID) && (standing || s.DriverIDWhileRunning)
	case KeyTrainData:
		return s.in(inTrainData) && standing && s.identified()
	case KeyLevel:
		return s.in(inLevel) && standing && s.DriverIDStatus == Valid
	case KeyRunningNumber:
		return s.in(inRunningNumber) && (!s.in(sb) || standing && s.identified())
	case KeyShunting:
		if s.in(pt) {
			return standing && mayLeavePT && (!radio || s.Session)
		}
		return s.in(inShunting) && standing && s.identified() && (!radio || s.Session)
	case KeyExitShunting:
		return standing
	case KeyNonLeading:
		return s.in(inNonLeading) && standing && s.identified() && s.NonLeadingInput
	case KeyMaintainShunting:
		return s.in(inContinueShunting) && s.PassiveShuntingInput
	}
	return false
}

func (s *State) enablesStart(mayLeavePT bool) bool {
	switch s.Mode {
	case etcs.SB:
		return s.Standstill && s.prepared() && s.RunningNumberStatus == Valid
	case etcs.PT:
		return s.Standstill && s.TrainStatus == Valid && mayLeavePT
	}
	return s.Level.Level.UsesRadio()
}

// enablesOthers is DMI Tables 34 and 35.
func (s *State) enablesOthers(name string) bool {
	switch name {
	case KeyEOA:
		return s.in(inOverride) && s.OverrideSpeed && (!s.in(sb) || s.prepared() && s.Level.Level.UsesRadio())
	case KeyAdhesion:
		return s.in(inAdhesion) && s.AdhesionByDriver && (!s.in(sb) || s.Standstill && s.prepared())
	case KeySR:
		return s.in(inSRLimits) && s.Standstill
	case KeyIntegrity:
		return s.in(inIntegrity) && s.Standstill && s.prepared()
	}
	return false
}

// enablesSettings is DMI Table 36.
func (s *State) enablesSettings(name string, covers int) bool {
	switch name {
	case KeyLanguage, KeyVolume, KeyBrightness, KeySystemVersion:
		return s.in(inLanguage) && (!s.in(sb) || s.Standstill)
	case KeySetVBC:
		return s.in(inCovers) && s.Standstill && !s.CoversFull
	case KeyRemoveVBC:
		return s.in(inCovers) && s.Standstill && covers > 0
	}
	return false
}

// enablesContact is DMI Table 37. Valid contact data do not disable the buttons,
// as they would there: 5.4.5.3 lets the driver try again after a call has failed.
func (s *State) enablesContact(name string) bool {
	if !s.in(inRBCContact) || !s.Standstill || !s.identified() || !s.Level.Level.UsesRadio() {
		return false
	}
	switch name {
	case KeyLastRBC:
		return s.Registered && s.RBCStatus != Unknown
	case KeyShortNumber, KeyRBCData:
		return s.Registered
	}
	return name == KeyNetwork
}

// origin returns the window that Close leads to (DMI Table 47) and the button
// whose conditions must go on holding (DMI Table 48).
func origin(title Title) (parent Title, button string) {
	switch title {
	case DriverIDWindow, LevelWindow, RunningNumberWindow:
		return MainWindow, string(title)
	case TrainDataWindow, ValidateTrainDataWindow:
		return MainWindow, KeyTrainData
	case RBCContactWindow:
		return MainWindow, ""
	case NetworkWindow:
		return RBCContactWindow, KeyNetwork
	case RBCDataWindow:
		return RBCContactWindow, KeyRBCData
	case AdhesionWindow, SRWindow:
		return SpecialWindow, string(title)
	case LanguageWindow, VolumeWindow, BrightnessWindow:
		return SettingsWindow, string(title)
	case SetVBCWindow, ValidateSetVBCWindow:
		return SettingsWindow, KeySetVBC
	case RemoveVBCWindow, ValidateRemoveVBCWindow:
		return SettingsWindow, KeyRemoveVBC
	case SystemVersionWindow:
		return SettingsWindow, ""
	}
	return DefaultWindow, ""
}

// MenuOf returns the window below the default window that has a button, or "".
func MenuOf(name string) Title {
	for _, title := range []Title{MainWindow, OverrideWindow, SpecialWindow, SettingsWindow} {
		if slices.Contains(menu(title, false), name) || slices.Contains(menu(title, true), name) {
			return title
		}
	}
	return ""
}
