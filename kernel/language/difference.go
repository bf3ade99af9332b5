package language

import "fmt"

const theKernel = "the kernel follows SRS 3.4.0"

// KernelReadsTelegram says in sentences where an on-board of SRS 3.4.0 takes a
// telegram otherwise than its system version means it. It is empty up to version 2.0.
func KernelReadsTelegram(data []byte) []string {
	if len(data) == 0 || Version(data[0]&0x7F) <= V20 {
		return nil
	}
	meant := ExplainTelegram(data, nil)
	if meant.Version.X() > V20.X() { // 3.17.3.5
		return []string{fmt.Sprintf("the telegram has system version %v; %s, supports up to 2.Y and uses none of its packets", meant.Version, theKernel)}
	}
	return differences(meant, explainTelegram(data, edition340, nil))
}

// KernelReadsMessage is [KernelReadsTelegram] for a message from the track, in a
// session that runs system version v.
func KernelReadsMessage(data []byte, v Version) []string {
	if len(data) == 0 || MessageID(data[0]).FromTrain() {
		return nil
	}
	id := MessageID(data[0])
	if id == MsgSystemVersion {
		if m, err := DecodeMessage(data, v); err == nil && m.Version.X() > V20.X() { // 3.5.3.7 d)
			return []string{fmt.Sprintf("the RBC has system version %v; %s, supports up to 2.Y and opens no session with it", m.Version, theKernel)}
		}
	}
	if v <= V20 || messageKinds[id].invariant {
		return nil
	}
	meant := ExplainRecorded(data, v, true, nil)
	if name := id.nameIn(meant.Version); name != id.String() && messageKindIn(id, meant.Version).in(meant.Version) {
		return []string{fmt.Sprintf("message %d (%s) is new in system version %v; %s and does not act on it", id, name, v, theKernel)}
	}
	taken, _ := explainMessage(data, v, edition340, nil)
	return differences(meant, taken)
}

// differences compares the fields that both readings have at the same place.
func differences(meant, taken Explanation) (sentences []string) {
	v := meant.Version
	if !v.defined() {
		return []string{fmt.Sprintf("system version %v is not defined up to SRS 4.0.0; %s and reads it as 2.0", v, theKernel)}
	}
	fields := meant.Fields
	for _, t := range taken.Fields {
		for len(fields) > 0 && fields[0].Offset < t.Offset {
			fields = fields[1:]
		}
		if len(fields) == 0 {
			break
		}
		m := fields[0]
		switch isPacket := m.Name == trackPackets.variable.Name; {
		case m.Offset != t.Offset || m.Name != t.Name || m.Explained() == t.Explained():
		case isPacket && trackPackets.kinds[m.Value].in(v):
			sentences = append(sentences, fmt.Sprintf("packet %d (%s) is new in system version %v; %s and skips it", m.Value, m.Explained(), v, theKernel))
		default:
			sentences = append(sentences, fmt.Sprintf("%s = %d means %q in system version %v; %s and takes it as %q",
				m.Name, m.Value, m.Explained(), v, theKernel, t.Explained()))
		}
	}
	if meant.Err == nil && taken.Err != nil {
		sentences = append(sentences, fmt.Sprintf("it is sound in system version %v; %s and refuses it (%v)", v, theKernel, taken.Err))
	}
	return sentences
}
