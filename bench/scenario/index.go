package scenario

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/hal/yamlfile"
)

// indexNotices tells of each speed or gradient profile that begins with an index above
// 0. Its writer may mean the second element, but an index only tells keys apart.
func indexNotices(n *yamlfile.Node) (notices []string) {
	if number := n.Get("packet"); number != nil && (number.Text == "21" || number.Text == "27") {
		first := slices.IndexFunc(n.Entries, func(e yamlfile.Entry) bool {
			return e.Key != strings.ToLower(e.Key) && e.Key != "Q_DIR" && e.Key != "Q_SCALE" && e.Key != "L_PACKET"
		})
		if first >= 0 && slices.Contains([]string{"D_STATIC(1)", "V_STATIC(1)", "D_GRADIENT(1)", "G_A(1)"}, n.Entries[first].Key) {
			e := n.Entries[first]
			notices = append(notices, fmt.Sprintf("%v: %.40s fills the first element of the profile, since no variable stands before it", e.Pos, e.Key))
		}
	}
	for _, item := range n.Items {
		notices = append(notices, indexNotices(item)...)
	}
	for _, e := range n.Entries {
		notices = append(notices, indexNotices(e.Value)...)
	}
	return notices
}
