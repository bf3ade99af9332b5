package profile

// Euroloop is a loop receiver on a serial line.
type Euroloop struct {
	Serial  `yaml:",inline"`
	Framing *Framing `yaml:"framing" doc:"The frame around each loop message; by default delimited by 0x02 and 0x03, with a crc32."`
}

// Frames returns the framing or its default.
func (e *Euroloop) Frames() Framing {
	if e.Framing != nil {
		return *e.Framing
	}
	return Framing{Kind: FramingDelimited, Start: []int{0x02}, End: []int{0x03}, Escape: 0x10, EscapeXOR: 0x20, Checksum: "crc32"}
}

// LoopReceiver returns the section euroloop, a simulated receiver for a vehicle that has one
// without that section, or nil.
func (p *Profile) LoopReceiver() *Euroloop {
	if p.Euroloop == nil && p.Vehicle.Euroloop {
		return &Euroloop{}
	}
	return p.Euroloop
}

func (c *checker) euroloop(e *Euroloop) {
	c.serial("euroloop", e.Serial)
	c.section("euroloop", e.Frames().Validate())
}
