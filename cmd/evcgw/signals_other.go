//go:build !unix

package main

// handleSuspension has nothing to do where no signal stops a process.
func handleSuspension() {}
