// Package position determines where the train is (Subset-026 3.6).
//
// # The track axis
//
// The SRS counts every location from the last relevant balise group (LRBG) and
// relocates all stored information when that group changes. Here locations keep
// their coordinate and the train moves instead: a new LRBG is placed on the axis
// at its linking distance, or at the measured distance when there is no linking,
// and the estimated position follows it. The two are equivalent (3.6.4.3), and
// nothing that is stored has to be visited.
//
// The axis grows in the direction of the train's orientation. A change of
// orientation mirrors it, so that x becomes -x.
//
// # Confidence
//
// The over- and under-reading amounts grow with the path run since the reference
// group, forwards and backwards alike, because an error made on the way out need
// not be undone on the way back.
//
// # Unlinked groups
//
// A location given by an unlinked group is at its measured coordinate, and has a
// confidence interval of its own (3.6.4.7). An item's origin tells whether it is such a
// location, and [Train.Excess] how that interval differs. When linking later corrects the
// position, whoever stores one applies the [Relocation].
package position
