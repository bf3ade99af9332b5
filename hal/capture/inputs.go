package capture

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"

	"evcgw/kernel"
)

// storedInputs gives each of the kernel's inputs the tag under which a capture holds
// it, before its JSON. A new input needs one line here. Captures keep the tags, so
// none may change or go, whatever becomes of its type.
var storedInputs = []storedInput{
	tagged[kernel.Tick]("Tick"),
	tagged[kernel.Power]("Power"),
	tagged[kernel.Isolation]("Isolation"),
	tagged[kernel.Fault]("Fault"),
	tagged[kernel.Odometry]("Odometry"),
	tagged[kernel.Balise]("Balise"),
	tagged[kernel.BTMAlarm]("BTMAlarm"),
	tagged[kernel.TrainInputs]("TrainInputs"),
	tagged[kernel.TrainDataChange]("TrainDataChange"),
	tagged[kernel.RadioEvent]("RadioEvent"),
	tagged[kernel.Driver]("Driver"),
	tagged[kernel.Retained]("Retained"),
	tagged[kernel.LoopMessage]("LoopMessage"),
}

type storedInput struct {
	tag    string
	goType reflect.Type
	parse  func(text []byte) (kernel.Input, error)
}

func tagged[T kernel.Input](tag string) storedInput {
	return storedInput{tag, reflect.TypeFor[T](), func(text []byte) (kernel.Input, error) {
		var in T
		err := json.Unmarshal(text, &in)
		return in, err
	}}
}

// appendInput appends an input, or what it points to, as its tag, a space and JSON.
func appendInput(dst []byte, in kernel.Input) ([]byte, error) {
	goType := reflect.Indirect(reflect.ValueOf(in)).Type()
	for _, stored := range storedInputs {
		if stored.goType == goType {
			return appendJSON(append(append(dst, stored.tag...), ' '), in)
		}
	}
	return dst, fmt.Errorf("an input of type %T has no stored form", in)
}

func parseInput(data []byte) (kernel.Input, error) {
	tag, value, _ := bytes.Cut(data, []byte(" "))
	for _, stored := range storedInputs {
		if stored.tag == string(tag) {
			return stored.parse(value)
		}
	}
	return nil, fmt.Errorf("%.40q is no input of the kernel", tag)
}
