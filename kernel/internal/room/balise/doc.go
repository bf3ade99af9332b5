// Package balise turns the telegrams that the antenna reads into checked balise
// group messages (Subset-026 3.4, 3.15.7, 3.15.9 and 3.16.2).
//
// An [Assembler] collects the telegrams of one group, [Group.Check] judges the
// message by itself, and [Room.Judge] judges it against what was announced.
//
// # Distances, not times
//
// Every decision rests on the odometer reading at which a balise was detected.
// Any number of telegrams may therefore arrive at once, or late, with the same
// result. Only the absence of a balise is judged from the train's position, and
// the caller allows for the delivery time when it gives that position.
//
// # Linking that comes late
//
// Linking sent by radio counts from a group that the train may have left several
// groups behind. The groups already passed are struck from it and never expected
// again. They are not judged after the event either: their messages were taken
// under the rules that held when they were read.
package balise
