// Package graft learns grammars from treebanks and parses with them.
//
// It needs cgo, and Graft's C library where pkg-config finds it. Every value may be used by many goroutines at
// once. Only a [Model] and a [Corpus] need closing. Offsets count bytes, as slicing a string does.
package graft

import "graft/internal/native"

// Version gives the C library's version, such as "1.2.3".
func Version() string { return native.LibraryVersion() }
