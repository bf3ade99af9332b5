package hal

// Notice reports something odd about an item that a driver still accepted. A
// gateway's port announces it as an alarm; other ports ignore it.
func Notice(p Port, reason string) {
	if l, ok := p.(*link); ok {
		l.g.complain(&l.flood, alarm(l.Name, reason))
	}
}
