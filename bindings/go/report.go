package graft

import (
	"context"
	"encoding/json"
	"strconv"
	"strings"
	"sync"
	"unsafe"

	"graft/internal/native"
)

// A Report holds scores, or facts about a model. It is a plain Go value.
type Report struct {
	text, json string
	facts      *facts
}

// The facts of a report are decoded once, when the first number is asked for.
type facts struct {
	once  sync.Once
	value any
	err   error
}

func newReport(create maker) (*Report, error) {
	report, err := create.run()
	if err != nil {
		return nil, err
	}
	defer native.Report_free(report)
	var written [2][]byte
	for i, format := range []string{"text\x00", "json\x00"} {
		written[i], err = fetch(func(text, message *native.Bytes) int {
			return native.Report_write(report, format, text, message)
		})
		if err != nil {
			return nil, err
		}
	}
	return &Report{string(written[0]), string(written[1]), &facts{}}, nil
}

type reporter func(on []unsafe.Pointer, c *call, made *unsafe.Pointer, message *native.Bytes) int

func reportOn(ctx context.Context, handles []*handle, options []Option, create reporter) (report *Report, err error) {
	err = using(handles, func(on []unsafe.Pointer) error {
		return settingsOf(options).run(ctx, func(c *call) error {
			report, err = newReport(func(made *unsafe.Pointer, message *native.Bytes) int { return create(on, c, made, message) })
			return err
		})
	})
	return report, err
}

// Number gives the number at a path of JSON keys and indices with dots between them, such as "f1" or "short.recall".
func (r *Report) Number(path string) (float64, error) {
	if r.facts == nil {
		return 0, failf(ErrInvalidArgument, "the report is empty")
	}
	r.facts.once.Do(func() { r.facts.err = json.Unmarshal([]byte(r.json), &r.facts.value) })
	if r.facts.err != nil {
		return 0, failf(ErrInternal, "the report is not JSON: %v", r.facts.err)
	}
	value := r.facts.value
	for _, key := range strings.Split(path, ".") {
		list, _ := value.([]any)
		object, _ := value.(map[string]any)
		value = object[key]
		if index, err := strconv.Atoi(key); err == nil && index >= 0 && index < len(list) {
			value = list[index]
		}
	}
	if number, ok := value.(float64); ok {
		return number, nil
	}
	return 0, failf(ErrInvalidArgument, "the report has no number at %q", path)
}

// MarshalJSON gives the whole report as one JSON object.
func (r *Report) MarshalJSON() ([]byte, error) { return []byte(r.json), nil }

// String gives the report for people. Its layout may change.
func (r *Report) String() string { return r.text }
