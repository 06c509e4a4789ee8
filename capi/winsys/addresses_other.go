//go:build !linux

package winsys

// reserveAddresses reserves nothing, since only libglvnd mixes Glint's handles with those of others.
func reserveAddresses(wanted, _ uintptr) uintptr { return wanted }
