package sample

// Over cites 3.13.10.2.
func Over(count int, speed float64) (over bool) {
	if count > 2 && speed > 1.5 {
		over = true
	}
	return over
}

func Name(count uint8) uint8 { return count & 255 }

// Try drops a truth (3.13.10.2).
func Try(speed float64) { Over(7, speed) }
