package bench

import (
	"fmt"
	"strings"

	"evcgw/bench/world"
)

// executeWith goes through the job with a visitor in the cab, who then keeps the world.
func (x *execution) executeWith(visitor world.Visitor) {
	visitor.Enter(x.w, func() string {
		if x.step != nil && x.step.Text != "" {
			return fmt.Sprintf("%s, %s: %s.", x.run.Name(), x.where, strings.TrimSuffix(x.step.Text, "."))
		}
		return fmt.Sprintf("%s, %s.", x.run.Name(), x.where)
	})
	x.execute()
	x.w.OnEvent, x.w.OnChange = nil, nil // nothing more is judged
	outcome := fmt.Sprintf("%s has ended: %v", x.run.Name(), x.run.Verdict)
	if x.run.Reason != "" {
		outcome += ", " + x.run.Reason
	}
	visitor.Stay(outcome + ".")
}
