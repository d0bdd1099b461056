// Package native is graft.h as SWIG wraps it. Run ./generate after changing the header or bindings/swig.
package native

// #cgo pkg-config: graft
// #include <stdlib.h>
import "C"

import "unsafe"

// Bytes receives a call's text in C memory. Its layout is that of struct go_bytes.
type Bytes struct {
	data   unsafe.Pointer
	length uintptr
}

// Take moves the bytes into Go's memory. It gives nil if there are none because memory ran out.
func (b *Bytes) Take() []byte {
	if b.data == nil {
		return nil
	}
	taken := append([]byte{}, unsafe.Slice((*byte)(b.data), b.length)...)
	C.free(b.data)
	b.data = nil
	return taken
}

// LibraryVersion is graft_version.
func LibraryVersion() string { return C.GoString((*C.char)(Version())) }
