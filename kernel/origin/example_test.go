package origin_test

import (
	"encoding/json"
	"fmt"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

func ExampleOrigin() {
	telegram := origin.Origin{Source: origin.Balise, Input: 1, Line: 6, Group: etcs.NewGroupID(84, 1)}
	message := origin.Origin{Source: origin.RBC, Input: 9, RBC: etcs.NewRBCID(84, 2), Message: 3}
	for _, o := range []origin.Origin{telegram.WithPacket(27), message.WithPacket(5), {Source: origin.Default}} {
		object, _ := json.Marshal(o)
		fmt.Println(string(object))
	}
	// Output:
	// {"line":6,"packet":27,"source":"balise","input":1,"nid_c":84,"nid_bg":1,"text":"packet 27 of balise group 84/1, line 6"}
	// {"packet":5,"source":"rbc","input":9,"rbc":"84/2","message":3,"text":"packet 5 of message 3 from RBC 84/2"}
	// {"source":"default","text":"the default national values"}
}
