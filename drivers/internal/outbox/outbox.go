// Package outbox lets a device write urgent traffic before the rest.
package outbox

// Next waits for the next item to write. It reports false when done is closed, or
// when ordinary is closed and nothing is left in either channel.
func Next[T any](done <-chan struct{}, urgent, ordinary <-chan T) (item T, more bool) {
	select {
	case item = <-urgent:
		return item, true
	default:
	}
	select {
	case <-done:
		return item, false
	case item = <-urgent:
		return item, true
	case item, more = <-ordinary:
		if !more && len(urgent) > 0 {
			return <-urgent, true
		}
		return item, more
	}
}
