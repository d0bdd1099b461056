package graft

import (
	"context"
	"errors"
	"runtime"
	"runtime/cgo"
	"unsafe"

	"graft/internal/native"
)

// A call is what a long native function takes beside its own arguments.
type call struct {
	options, monitor unsafe.Pointer

	settings *settings
	panicked any
}

// run makes a call that ctx can cancel.
func (s *settings) run(ctx context.Context, action func(c *call) error) error {
	if err := ctx.Err(); err != nil {
		return failf(err, "%v", err)
	}
	// The scheduler preempts a goroutine that comes back from a long call. Unlocked, it would go on in another thread,
	// often on a core whose caches hold nothing of the model.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	monitor, err := maker(native.Monitor_new).run()
	if err != nil {
		return err
	}
	defer native.Monitor_free(monitor)
	c := &call{monitor: monitor, settings: s}
	defer c.watch(ctx)()
	if s.onProgress != nil || s.onWarning != nil {
		listener := cgo.NewHandle(c)
		defer listener.Delete()
		// These fail only for a nil monitor.
		native.Monitor_on_progress(monitor, uintptr(listener), &native.Bytes{})
		native.Monitor_on_warning(monitor, uintptr(listener), &native.Bytes{})
	}

	err = s.withOptions(func(options unsafe.Pointer) error {
		c.options = options
		return action(c)
	})
	if c.panicked != nil {
		panic(c.panicked)
	}
	if errors.Is(err, errCancelled) && ctx.Err() != nil {
		return failf(ctx.Err(), "%v", ctx.Err())
	}
	return err
}

// watch cancels the call when ctx ends, until stop has returned.
func (c *call) watch(ctx context.Context) (stop func()) {
	if ctx.Done() == nil {
		return func() {}
	}
	finished := make(chan struct{})
	go func() {
		select {
		case <-ctx.Done():
			native.Monitor_cancel(c.monitor)
			<-finished
		case <-finished:
		}
	}()
	return func() { finished <- struct{}{} }
}

func (c *call) Progress(stage string, fraction float64) {
	defer c.holdPanic()
	if c.settings.onProgress != nil && c.panicked == nil {
		c.settings.onProgress(stage, fraction)
	}
}

func (c *call) Warning(message string) {
	defer c.holdPanic()
	if c.settings.onWarning != nil && c.panicked == nil {
		c.settings.onWarning(message)
	}
}

// A panic must not unwind through C++, so it waits until the cancelled call has returned.
func (c *call) holdPanic() {
	if value := recover(); value != nil {
		c.panicked = value
		native.Monitor_cancel(c.monitor)
	}
}
