// Package radio manages the on-board's communication sessions with RBCs
// (Subset-026 3.5, 3.15.1, 3.16.3). It knows nothing of the ETCS language:
// a [Port] builds and sends the messages.
//
// # Wishes, then mobiles
//
// Opening a session only records the wish. [Sessions.Update] gives each waiting
// session a mobile when one is free, so that a handover with one mobile, a second
// transition order and a session that follows a termination all take one path.
//
// # Repeated set-up
//
// The SRS repeats a failed set-up at once (3.5.3.7). A bearer that refuses in no
// time would make that a busy loop, so two requests for one session are at least
// half a second apart.
//
// # Limits
//
// One request registers every mobile that is free (3.5.6.5), and is made again
// when another becomes free.
package radio
