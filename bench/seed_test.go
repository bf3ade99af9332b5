package bench

import "testing"

func TestSeedKeepsTheTrainLengthOfAScenario(t *testing.T) {
	r := newRunner(t, `version: 1
case: my.1
title: The length is that of the vehicle
applies: {levels: L1, modes: SR}
vehicle: {train: {length_m: 20}}
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: $train_length <= 20m}}, within: 6s}
`)
	r.Seed = 1
	assertNoneFailed(t, runAll(t, r, Jobs(r.Library.Cases), 1))
}
