package graft

import (
	"fmt"
	"unsafe"

	"graft/internal/native"
)

// An Option changes one call. Each call heeds those that concern it, so one list can serve many.
type Option func(*settings)

type settings struct {
	values     [][2]string
	onProgress func(stage string, fraction float64)
	onWarning  func(message string)
	dev        *Corpus
}

// Set gives a value to a key, as the command line's --set does: Set("threads", 4). A bad one makes the call fail
// with [ErrInvalidOption], naming the nearest that is valid.
func Set(key string, value any) Option {
	pair := [2]string{key, fmt.Sprint(value)}
	return func(s *settings) { s.values = append(s.values, pair) }
}

// OnProgress hears how much of a long call's time has gone, from 0 to 1. It runs on the caller's goroutine. If it
// panics or calls [runtime.Goexit], the call is cancelled first.
func OnProgress(listen func(stage string, fraction float64)) Option {
	return func(s *settings) { s.onProgress = listen }
}

// OnWarning hears what a call passed over or guessed. It runs as [OnProgress] does.
func OnWarning(listen func(message string)) Option {
	return func(s *settings) { s.onWarning = listen }
}

// Dev gives [Train] trees that are never trained on, but guide the model's size and give its dev score.
func Dev(corpus *Corpus) Option {
	return func(s *settings) { s.dev = corpus }
}

func settingsOf(options []Option) *settings {
	s := &settings{}
	for _, option := range options {
		option(s)
	}
	return s
}

// value gives what key was last set to, or "".
func (s *settings) value(key string) (value string) {
	for _, pair := range s.values {
		if pair[0] == key {
			value = pair[1]
		}
	}
	return value
}

// withOptions runs action with the values as a graft_options.
func (s *settings) withOptions(action func(options unsafe.Pointer) error) error {
	options, err := maker(native.Options_new).run()
	if err != nil {
		return err
	}
	defer native.Options_free(options)
	for _, pair := range s.values {
		for i := range pair {
			if pair[i], err = terminated(pair[i]); err != nil {
				return err
			}
		}
		err = check(func(message *native.Bytes) int { return native.Options_set(options, pair[0], pair[1], message) })
		if err != nil {
			return err
		}
	}
	return action(options)
}
