package graft

import (
	"errors"
	"fmt"
	"strings"

	"graft/internal/native"
)

// The kinds of failure, for [errors.Is]. A cancelled call wraps its context's error instead.
var (
	ErrInvalidArgument = errors.New("invalid argument")
	ErrInvalidOption   = errors.New("invalid option")
	ErrIO              = errors.New("input or output failed")
	ErrInvalidData     = errors.New("invalid treebank or sentence")
	ErrInvalidModel    = errors.New("invalid model")
	ErrLimitExceeded   = errors.New("limit exceeded")
	ErrOutOfMemory     = errors.New("out of memory")
	ErrInternal        = errors.New("internal error")
	ErrClosed          = errors.New("closed")

	errCancelled = errors.New("cancelled")
)

// By graft_status.
var kinds = []error{nil, ErrInvalidArgument, ErrInvalidOption, ErrIO, ErrInvalidData, ErrInvalidModel,
	ErrLimitExceeded, errCancelled, ErrOutOfMemory}

// A failure names the place and the cause, and wraps its kind.
type failure struct {
	kind    error
	message string
}

func (f *failure) Error() string { return "graft: " + f.message }
func (f *failure) Unwrap() error { return f.kind }

// An ioFailure is both the system's error and ErrIO.
type ioFailure struct{ error }

func (f ioFailure) Unwrap() error        { return f.error }
func (f ioFailure) Is(target error) bool { return target == ErrIO }

func failf(kind error, format string, arguments ...any) error {
	return &failure{kind, fmt.Sprintf(format, arguments...)}
}

func errorOf(status int, message string) error {
	if status == 0 {
		return nil
	}
	kind := ErrInternal
	if status < len(kinds) {
		kind = kinds[status]
	}
	if message == "" {
		message = kind.Error()
	}
	return &failure{kind, message}
}

// check makes a native call that returns a status and fills in a message.
func check(call func(message *native.Bytes) int) error {
	var message native.Bytes
	status := call(&message)
	return errorOf(status, string(message.Take()))
}

// fetch is check for a call that also gives bytes.
func fetch(call func(result, message *native.Bytes) int) ([]byte, error) {
	var result native.Bytes
	err := check(func(message *native.Bytes) int { return call(&result, message) })
	bytes := result.Take()
	if err != nil {
		return nil, err
	}
	if bytes == nil {
		return nil, failf(ErrOutOfMemory, "out of memory")
	}
	return bytes, nil
}

// terminated gives text as C takes it where it has no length.
func terminated(text string) (string, error) {
	if strings.ContainsRune(text, 0) {
		return "", failf(ErrInvalidArgument, "%q holds a NUL", text)
	}
	return text + "\x00", nil
}
