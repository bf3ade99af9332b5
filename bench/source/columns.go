package source

// Column says which column of a table holds something that a trace has a name for.
type Column struct {
	Name   string // such as time_s
	Header string // as the file has it, or the column's number
}
