package native

// #include <stdint.h>
import "C"

import "runtime/cgo"

// A Listener is what a monitor's callbacks reach, through its cgo.Handle. Its methods must not panic.
type Listener interface {
	Progress(stage string, fraction float64)
	Warning(message string)
}

//export graftGoProgress
func graftGoProgress(listener C.uintptr_t, stage *C.char, fraction C.double) C.int {
	cgo.Handle(listener).Value().(Listener).Progress(C.GoString(stage), float64(fraction))
	return 0
}

//export graftGoWarning
func graftGoWarning(listener C.uintptr_t, message *C.char) {
	cgo.Handle(listener).Value().(Listener).Warning(C.GoString(message))
}
