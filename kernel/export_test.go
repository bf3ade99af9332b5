package kernel

// SkipsTick reports whether a tick at the time of the last step would be skipped.
func (k *Kernel) SkipsTick() bool { return k.repeats(k.board.Step.Now, Tick{}) }

// ForceTick takes such a tick all the same.
func (k *Kernel) ForceTick() *Outputs {
	k.cycle(k.board.Step.Now, Tick{})
	return &k.out
}
