package rules

import (
	"slices"

	"evcgw/bench/check/internal/line"
)

// All lists every rule of Subset-040 v3.4.0 in its order, then those of other documents.
var All = slices.Concat(installation, dataRules, dimensioning, onBoard, olderVersions, systemRequirements)

// Why a rule of Subset-040 cannot be decided.
const (
	aboutVehicle = "it concerns the vehicle or its on-board, not the line"
	needsSurvey  = "it needs a survey of the mounted equipment, and limits that stand in "
)

const (
	repeats  = "Subset-040 4.3.4.2"
	identity = "Subset-026 3.18.4.4.2"
)

var installation = []Rule{
	{Clause: "Subset-040 4.1.1.1", Title: "Balises are mounted as their interface specification demands", Limit: needsSurvey + "Subset-036"},
	{Clause: "Subset-040 4.1.1.2", Title: "The balises of a group lie at most 12 m apart", check: eachGroup(baliseSpacing)},
	{Clause: "Subset-040 4.1.1.3", Title: "A signal's switchable balises lie at most 0.7 m before the stopping point", Limit: "telegrams do not give the operational stopping point"},
	{Clause: "Subset-040 4.1.1.4", Title: "A group is read before the train passes the end of its authority",
		Limit: "the reading time above 80 km/h and the distance from first axle to front are not known, so the least values are used",
		check: eachRoute(func(part *line.Part) bool { return neededBeforeEnd(part) != nil }, groupBeforeEnd)},
	{Clause: "Subset-040 4.1.1.5", Title: "A switchable balise lies 13.8 m before the next train detection section", Limit: "telegrams do not give the limits of train detection"},
	{Clause: "Subset-040 4.1.1.6", Title: "A train at line speed meets at most 8 balises in 0.8 s", check: baliseRate},
	{Clause: "Subset-040 4.1.1.8", Title: "Balises keep their lateral and angular tolerances", Limit: needsSurvey + "Subset-036"},
	{Clause: "Subset-040 4.1.1.9", Title: "Balises in narrow curves", Limit: needsSurvey + "Subset-036"},
	{Clause: "Subset-040 4.1.1.11", Title: "Groups have enough balises for their safety function", Limit: "it needs the line's hazard analysis under Subset-091"},
	{Clause: "Subset-040 4.1.1.12", Title: "The infill reference lies before the end of the current authority", check: eachRoute(givesInfillAuthority, infillBeforeEnd)},
	{Clause: "Subset-040 4.1.1.13", Title: "The line fits the mission profile", Limit: "it needs the traffic on the line and the mission profile of Subset-091"},
	{Clause: "Subset-040 4.1.2.1", Title: "Antennas are mounted as their interface specification demands", Limit: aboutVehicle},
	{Clause: "Subset-040 4.1.2.2", Title: "The antenna's distance from the front and the first axle", Limit: aboutVehicle},
	{Clause: "Subset-040 4.1.3.2", Title: "Loops are laid as their interface specification demands", Limit: needsSurvey + "Subset-044"},
}

var dataRules = []Rule{
	{Clause: "Subset-040 4.2.1.1", Title: "The length of a telegram suits the line speed", Limit: "it needs the size and class of each balise, and limits that stand in Subset-036"},
	{Clause: "Subset-040 4.2.2.1", Title: "A radio message has at most 500 bytes", check: eachEntry(radioLength)},
	{Clause: "Subset-040 4.2.4.1", Title: "Packet 145 does not go with data whose loss is unsafe",
		Limit: "only a hazard analysis can say so of data other than TSRs, unprotected crossings and orders to stop; such data draws a warning",
		check: eachPacket(inhibitionOnlyIfSafe)},
	{Clause: "Subset-040 4.2.4.2", Title: "Identities are unique", By: identity},
	{Clause: "Subset-040 4.2.4.3", Title: "A list of balises for shunting goes with a shunting profile", check: eachPacket(shuntingListHasProfile)},
	{Clause: "Subset-040 4.2.4.4", Title: "Loops and radio infill units send little but infill information", check: eachPart(onlyInfillFromLoops)},
	{Clause: "Subset-040 4.2.4.5.1", Title: "Only the listed packets are infill information", check: infillContent(false, infillPackets)},
	{Clause: "Subset-040 4.2.4.5.2", Title: "An immediate level transition in infill information has the distance 0 m", check: eachPacket(infillTransitionHasDistance)},
	{Clause: "Subset-040 4.2.4.6.1", Title: "The areas of a mode profile do not overlap", check: eachPacket(modeAreasApart)},
	{Clause: "Subset-040 4.2.4.6.2", Title: "With V_MAIN 0, a mode profile starts at 0 m", check: eachPacket(modeProfileAtStopStartsAtZero)},
	{Clause: "Subset-040 4.2.4.7.1", Title: "Powerless sections and changes of traction are announced 17 s or 11 s ahead", check: announcedInTime(powerAnnouncements)},
	{Clause: "Subset-040 4.2.4.7.2", Title: "Air tightness and brake inhibitions are announced 10 s ahead", check: announcedInTime(brakeAnnouncements)},
	{Clause: "Subset-040 4.2.4.8.1", Title: "Linking announces no unlinked group", check: eachGroup(unlinkedNotAnnounced)},
	{Clause: "Subset-040 4.2.4.8.2", Title: "An unlinked group sends linking only as infill information", check: eachPacket(unlinkedSendsNoLinking)},
	{Clause: "Subset-040 4.2.4.10", Title: "A text that ends at a location also starts at one", check: eachText(textEndNeedsStart)},
	{Clause: "Subset-040 4.2.4.11", Title: "An RBC transition order names its RBC", check: eachPacket(handoverNamesRBC)},
	{Clause: "Subset-040 4.2.4.13", Title: "Level crossings do not overlap", check: ifSent(88, eachArrival(storeCrossings, crossingsApart))},
	{Clause: "Subset-040 4.2.4.14", Title: "A text's acknowledgement report names its RBC", check: eachText(textReportNamesRBC)},
}

var dimensioning = []Rule{
	{Clause: "Subset-040 4.3.1.1", Title: "The limits below take precedence over the range of N_ITER", By: "Subset-040 4.3.2.1.1"},
	{Clause: "Subset-040 4.3.2.1.1 a", Title: "An authority has at most 5 sections before its end section",
		check: all(atMostIterations(5, level1Sections), atMostIterations(5, level23Sections))},
	{Clause: "Subset-040 4.3.2.1.1 b", Title: "A list of balises for SR or SH has at most 15",
		check: all(atMostIterations(15, shuntingGroups), atMostIterations(15, staffResponsibleGroups))},
	{Clause: "Subset-040 4.3.2.1.1 c", Title: "Mode profile: 2 iterations, 6 areas stored",
		check: all(atMostIterations(2, furtherModeAreas), storedAtMost(80, 6, "mode profile areas", storeModeAreas))},
	{Clause: "Subset-040 4.3.2.1.1 d", Title: "Static speed profile: 31 iterations, 50 changes stored", check: storedAtMost(27, 50, "changes of static speed", storeSpeeds)},
	{Clause: "Subset-040 4.3.2.1.1 e", Title: "TSRs: 10 in a message, 30 stored", check: all(atMostPackets(65, 10), storedAtMost(65, 30, "TSRs", storeTSRs))},
	{Clause: "Subset-040 4.3.2.1.1 f", Title: "Gradient profile: 31 iterations, 50 changes stored", check: storedAtMost(21, 50, "changes of gradient", storeGradients)},
	{Clause: "Subset-040 4.3.2.1.1 g", Title: "At most 15 locations for position reports", check: atMostIterations(15, reportLocations)},
	{Clause: "Subset-040 4.3.2.1.1 h", Title: "One plain and one fixed text in a message, 5 of each stored", By: repeats,
		Limit: "how many texts a train holds depends on its mode, its speed and its driver"},
	{Clause: "Subset-040 4.3.2.1.1 i", Title: "Linking: 29 iterations, 30 groups stored",
		check: all(atMostIterations(29, furtherLinks), storedAtMost(5, 30, "linked groups", storeLinks))},
	{Clause: "Subset-040 4.3.2.1.1 j", Title: "One change of traction system at a time", By: repeats},
	{Clause: "Subset-040 4.3.2.1.1 k", Title: "Big metal masses: 4 iterations, 5 stored",
		check: all(atMostIterations(4, furtherMetalMasses), storedAtMost(67, 5, "big metal masses", storeMetalMasses))},
	{Clause: "Subset-040 4.3.2.1.1 l", Title: "Track conditions: 19 iterations, 20 stored",
		check: all(atMostIterations(19, furtherConditions), storedAtMost(68, 20, "track conditions", storeConditions))},
	{Clause: "Subset-040 4.3.2.1.1 m", Title: "Route suitability: 2 iterations", check: atMostIterations(2, furtherSuitabilities)},
	{Clause: "Subset-040 4.3.2.1.1 o", Title: "Axle load speed profile: 14 iterations, 30 segments stored",
		check: all(atMostIterations(14, furtherAxleLoadAreas), storedAtMost(51, 30, "axle load segments", storeAxleLoads))},
	{Clause: "Subset-040 4.3.2.1.1 p", Title: "At most 3 speeds in an axle load segment", check: atMostIterations(3, axleLoadSpeeds)},
	{Clause: "Subset-040 4.3.2.1.1 q", Title: "Adhesion: 10 areas stored", check: storedAtMost(71, 10, "adhesion areas", storeAdhesion)},
	{Clause: "Subset-040 4.3.2.1.1 r", Title: "One reversing area at a time", By: repeats},
	{Clause: "Subset-040 4.3.2.1.1 s", Title: "Permitted braking distance: 2 iterations, 5 areas stored",
		check: all(atMostIterations(2, furtherBrakingAreas), storedAtMost(52, 5, "areas with a permitted braking distance", storeBrakingAreas))},
	{Clause: "Subset-040 4.3.2.1.1 t", Title: "Station platforms: 4 iterations, 5 stored",
		check: all(atMostIterations(4, furtherPlatforms), storedAtMost(69, 5, "station platforms", storePlatforms))},
	{Clause: "Subset-040 4.3.2.1.1 u", Title: "One change of allowed current at a time", By: repeats},
	{Clause: "Subset-040 4.3.2.1.1 v", Title: "Level crossings: 10 in a message, 10 stored",
		check: all(atMostPackets(88, 10), storedAtMost(88, 10, "level crossings", storeCrossings))},
	{Clause: "Subset-040 4.3.2.1.1 w", Title: "Virtual balise covers: 10 in a message, 10 stored",
		check: all(atMostPackets(6, 10), storedAtMost(6, 10, "virtual balise covers", storeCovers))},
	{Clause: "Subset-040 4.3.2.1.1 x", Title: "Packet 44 for a national system has at most 222 bytes", check: eachPacket(nationalSystemDataSize)},
	{Clause: repeats, Title: "A packet stands once for each direction, but for the exceptions of Subset-026 8.4.1.4", check: eachPart(noRepeats)},
}

var onBoard = []Rule{
	{Clause: "Subset-040 4.4.1", Title: "How a train's braking data is determined", Limit: aboutVehicle},
	{Clause: "Subset-040 4.4.2", Title: "The on-board's default list of levels", Limit: aboutVehicle},
	{Clause: "Subset-040 4.4.3", Title: "The ranges of what the driver enters", Limit: aboutVehicle},
	{Clause: "Subset-040 4.5.1.1", Title: "Limits for national systems on board", Limit: aboutVehicle},
	{Clause: "Subset-040 4.5.1.2", Title: "The on-board stores 20 covers that the driver sets", Limit: aboutVehicle},
	{Clause: "Subset-040 5.1.1.1", Title: "Compatibility with KER balises", Limit: needsSurvey + "Subset-100 and Subset-101"},
}

var olderVersions = []Rule{
	{Clause: "Subset-040 6.1.1.1.1", Title: "Version 1: no border lies where trains shunt or reverse", Limit: "telegrams show reversing areas, but not where trains shunt",
		check: eachRoute(reversesV1, noBorderWhereReversing)},
	{Clause: "Subset-040 6.2.1.1.1", Title: "Version 1: only the listed packets are infill information", check: infillContent(true, infillPacketsV1)},
	{Clause: "Subset-040 6.2.1.2.1", Title: "Version 1: no mode profile with V_MAIN 0", check: eachPacket(noModeProfileAtStop)},
	{Clause: "Subset-040 6.2.1.3", Title: "Version 1: a level transition order lists every national system of the line", Limit: "telegrams do not say which national systems are installed"},
	{Clause: "Subset-040 6.2.1.3.1", Title: "Version 1: no packet 46 beside or after a level transition order",
		check: all(eachPacket(conditionalBesideOrder), eachRoute(ordersConditionallyV1, conditionalAfterAnnouncement))},
	{Clause: "Subset-040 6.2.1.4.1", Title: "Version 1: powerless sections are announced in time, and traction changes in their middle",
		check: all(announcedInTime(powerAnnouncementsV1), eachRoute(tractionChangesV1, tractionChangeInMiddle))},
	{Clause: "Subset-040 6.2.1.4.2", Title: "Version 1: new track conditions repeat those that still apply", check: eachRoute(sendsConditionsV1, conditionsResent)},
	{Clause: "Subset-040 6.2.1.5", Title: "Version 1: national values name a country", check: eachPacket(nationalValuesHaveCountry)},
	{Clause: "Subset-040 6.3.1.1", Title: "Version 1: 3 mode profile areas stored", check: storedAtMost(80, 3, "mode profile areas", storeModeAreasV1)},
}

var systemRequirements = []Rule{
	{Clause: "Subset-026 3.4.1.2", Title: "The headers of a group agree", check: eachGroup(headersAgree)},
	{Clause: "Subset-026 3.4.1.3", Title: "Balises lie in the order of their numbers", check: eachGroup(baliseOrder)},
	{Clause: "Subset-026 3.4.3.3", Title: "A single balise sends nothing directional that must be read without linking", check: eachPart(singleBaliseDirection)},
	{Clause: "Subset-026 3.4.4.2.1", Title: "An announced group exists", check: linkedGroupExists},
	{Clause: "Subset-026 3.4.4.3.2", Title: "An unlinked group has at least two balises", check: eachGroup(unlinkedHasTwo)},
	{Clause: "Subset-026 3.4.4.4.2", Title: "Linking leaves out no linked group that has packets for the train", check: eachRoute(hasLinks, noGroupLeftOut)},
	{Clause: "Subset-026 3.4.4.4.2.1", Title: "Announced repositioning is there", check: eachRoute(announcesRepositioning, repositioningFollows)},
	{Clause: "Subset-026 3.6.1.4", Title: "An LRBG is a linked group", check: eachEntry(linkedLRBG)},
	{Clause: "Subset-026 3.7.1.1", Title: "A mode profile goes with its authority", check: eachPacket(modeProfileHasAuthority)},
	{Clause: "Subset-026 3.7.2.3", Title: "The speed and gradient profiles cover the authority", check: profilesCoverAuthority},
	{Clause: "Subset-026 3.8.1.1", Title: "An overlap ends beyond the danger point", check: eachPart(overlapBeyondDangerPoint)},
	{Clause: "Subset-026 3.8.3.4", Title: "A section timer stops inside its section", check: eachPart(sectionTimerInside)},
	{Clause: "Subset-026 3.8.4.6.4", Title: "Infill information refers to a linked group ahead", check: eachPacket(infillReferenceLinked)},
	{Clause: "Subset-026 3.8.5.2.3", Title: "Repositioning does not go with an authority", check: eachPacket(repositioningWithoutAuthority)},
	{Clause: "Subset-026 3.11.5.9", Title: "A TSR does not take the identity of another that lies ahead", check: ifSent(65, eachArrival(storeTSRs, tsrIdentityFree))},
	{Clause: "Subset-026 3.15.4.2", Title: "A reversing area goes with its distance and speed", check: eachPacket(reversingAreaSupervised)},
	{Clause: "Subset-026 3.16.2.3.1", Title: "An announced group lies at the linking distance", check: linkDistance},
	{Clause: "Subset-026 3.16.2.3.2", Title: "An announced group is passed in the announced direction", check: linkOrientation},
	{Clause: "Subset-026 3.16.2.4.1", Title: "Each balise of a group is there and can be read", check: all(groupsComplete, eachEntry(readable))},
	{Clause: "Subset-026 3.16.2.4.7", Title: "The message counters of a group match", check: eachGroup(countersMatch)},
	{Clause: "Subset-026 3.16.2.4.8", Title: "No default telegram stands in place of a regular one", check: all(eachGroup(defaultTelegram), eachEntry(defaultElsewhere))},
	{Clause: identity, Title: "Each linked group has its own identity", check: uniqueIdentity},
	{Clause: "Subset-026 5.10.1.1", Title: "A border to level 2, 3 or NTC is announced", check: eachRoute(ordersTransition, borderAnnounced)},
	{Clause: "Subset-026 5.10.1.4", Title: "An announced border has its group", check: eachRoute(ordersTransition, borderHasGroup)},
	{Clause: "Subset-026 7.3", Title: "No variable has a spare value, and each length is right", check: eachEntry(validValues)},
	{Clause: "Subset-026 7.4.2", Title: "Each packet is on a medium that may carry it", check: eachEntry(permittedMedium)},
	{Clause: "Subset-026 7.5.1.63", Title: "Duplicated balises name each other and send the same", check: eachGroup(duplicatesPair)},
	{Clause: "Subset-026 8.4.1.4.4", Title: "A message has one infill reference for each direction", check: eachPart(oneInfillReference)},
	{Clause: "Subset-026 8.4.2.3", Title: "Packet 0 comes first", check: eachEntry(coverMarkerFirst)},
	{Clause: "Subset-026 8.4.4.4", Title: "A radio message has only the packets that it may", check: eachEntry(permittedInMessage)},
	{Clause: "Subset-026 8.4.4.6.3", Title: "Message 39 asks for no acknowledgement", check: eachEntry(terminationNotAcknowledged)},
	{Clause: "Subset-036 4.3.2", Title: "Shaped bits meet the coding conditions", check: eachEntry(codingConditions)},
}
