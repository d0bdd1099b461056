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
	// The native call hands each callback over through news, and waits on heard until it has run.
	news  chan func()
	heard chan struct{}
}

// run makes a call that ctx can cancel.
func (s *settings) run(ctx context.Context, action func(c *call) error) error {
	if err := ctx.Err(); err != nil {
		return failf(err, "%v", err)
	}
	monitor, err := maker(native.Monitor_new).run()
	if err != nil {
		return err
	}
	defer native.Monitor_free(monitor)
	c := &call{monitor: monitor, settings: s}
	defer c.watch(ctx)()
	work := func() error {
		// The scheduler preempts a goroutine that comes back from a long call. Unlocked, it would go on in another thread,
		// often on a core whose caches hold nothing of the model.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		return s.withOptions(func(options unsafe.Pointer) error {
			c.options = options
			return action(c)
		})
	}
	if s.onProgress == nil && s.onWarning == nil {
		err = work()
	} else {
		err = c.listen(work)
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

// listen runs work on another goroutine, and its callbacks on this one. A callback may then panic or call
// runtime.Goexit, because no C++ frames lie under it, and the work is cancelled and awaited on the way out.
func (c *call) listen(work func() error) error {
	listener := cgo.NewHandle(c)
	defer listener.Delete()
	// These fail only for a nil monitor.
	native.Monitor_on_progress(c.monitor, uintptr(listener), &native.Bytes{})
	native.Monitor_on_warning(c.monitor, uintptr(listener), &native.Bytes{})

	c.news, c.heard = make(chan func()), make(chan struct{})
	var err error
	var panicked any
	go func() {
		defer close(c.news)
		defer func() { panicked = recover() }()
		err = work()
	}()
	defer func() {
		native.Monitor_cancel(c.monitor)
		close(c.heard)
		for range c.news {
		}
	}()
	for callback := range c.news {
		callback()
		c.heard <- struct{}{}
	}
	if panicked != nil {
		panic(panicked)
	}
	return err
}

func (c *call) tell(callback func()) {
	c.news <- callback
	<-c.heard
}

func (c *call) Progress(stage string, fraction float64) {
	if c.settings.onProgress != nil {
		c.tell(func() { c.settings.onProgress(stage, fraction) })
	}
}

func (c *call) Warning(message string) {
	if c.settings.onWarning != nil {
		c.tell(func() { c.settings.onWarning(message) })
	}
}
