package btm

import (
	"bytes"
	"hash/crc32"
	"sync/atomic"

	"evcgw/drivers/btm/airgap"
)

// shapedTelegram is user bits with their air-gap bits. The length of the first gives the format.
type shapedTelegram struct{ user, shaped []byte }

// recentlyShaped spares the fakes of a bench, whose runs pass the same balises again and
// again, most of the searching. A telegram replaces whichever has its place. The table is
// small, so that the heap of a long journey stays level.
var recentlyShaped [256]atomic.Pointer[shapedTelegram]

// appendShaped is [airgap.Shape].
func appendShaped(dst []byte, format airgap.Format, user []byte) ([]byte, error) {
	place := &recentlyShaped[crc32.ChecksumIEEE(user)%uint32(len(recentlyShaped))]
	known := place.Load()
	if known == nil || !bytes.Equal(known.user, user) {
		shaped, err := airgap.Shape(make([]byte, 0, format.Bytes()), format, user)
		if err != nil {
			return dst, err
		}
		known = &shapedTelegram{bytes.Clone(user), shaped}
		place.Store(known)
	}
	return append(dst, known.shaped...), nil
}
