package language

import "evcgw/kernel/internal/codec"

// PacketFields returns every variable of the track-to-train packet that the inputs
// give in wire order, from NID_PACKET on. What they leave out has its default.
func PacketFields(inputs []Input, v Version) ([]Field, error) {
	c := coder{Coder: codec.NewComposer(inputs, true)}
	c.Trace(nil)
	c.setVersion(v)
	c.packet(trackPackets, nil)
	c.Finish()
	return c.Fields(), c.Err()
}

// WalkPacket returns every variable of a track-to-train packet. It asks value for each
// one in wire order, counts included; a variable that value does not know has its default.
func WalkPacket(number uint8, v Version, value func(name string) (raw uint64, known bool)) ([]Field, error) {
	first := []Input{{Name: trackPackets.variable.Name, Value: uint64(number)}}
	c := coder{Coder: codec.NewExplorer(first, func(variable *codec.Variable) uint64 {
		if raw, known := value(variable.Name); known {
			return raw
		}
		return variable.Default
	})}
	c.setVersion(v)
	c.packet(trackPackets, nil)
	return c.Fields(), c.Err()
}
