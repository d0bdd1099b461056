package graft

import (
	"runtime"
	"sync"
	"unsafe"

	"graft/internal/native"
)

// A handle owns a C object, and frees it once it is closed or unreachable and no call is using it.
type handle struct {
	free func(unsafe.Pointer)

	mutex   sync.Mutex
	address unsafe.Pointer
	users   int
	closed  bool
}

// A maker is a native call that makes an object.
type maker func(made *unsafe.Pointer, message *native.Bytes) int

func (m maker) run() (made unsafe.Pointer, err error) {
	err = check(func(message *native.Bytes) int { return m(&made, message) })
	return made, err
}

func newHandle(create maker, free func(unsafe.Pointer)) (*handle, error) {
	address, err := create.run()
	if err != nil {
		return nil, err
	}
	h := &handle{free: free, address: address}
	runtime.SetFinalizer(h, (*handle).close)
	return h, nil
}

// using runs action with the objects of handles, which stay alive until it returns.
func using(handles []*handle, action func(addresses []unsafe.Pointer) error) error {
	addresses := make([]unsafe.Pointer, len(handles))
	for i, h := range handles {
		if addresses[i] = h.acquire(); addresses[i] == nil {
			return failf(ErrClosed, "the model or corpus is closed, or was never made")
		}
		defer h.release()
	}
	return action(addresses)
}

func (h *handle) use(action func(address unsafe.Pointer) error) error {
	return using([]*handle{h}, func(addresses []unsafe.Pointer) error { return action(addresses[0]) })
}

func (h *handle) acquire() unsafe.Pointer {
	if h == nil {
		return nil
	}
	h.mutex.Lock()
	defer h.mutex.Unlock()
	if h.closed {
		return nil
	}
	h.users++
	return h.address
}

func (h *handle) release() { h.change(func() { h.users-- }) }

func (h *handle) close() {
	if h != nil {
		h.change(func() { h.closed = true })
	}
}

func (h *handle) change(edit func()) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	edit()
	if h.closed && h.users == 0 {
		h.free(h.address)
		h.address = nil
	}
}
