package graft

import (
	"context"
	"fmt"
	"io"
	"os"
	"unsafe"

	"graft/internal/native"
)

// A Model is a trained grammar. Load it once and share it between all goroutines.
type Model struct {
	handle *handle
}

func (m *Model) owner() *handle {
	if m == nil {
		return nil
	}
	return m.handle
}

func newModel(create maker) (*Model, error) {
	h, err := newHandle(create, native.Model_free)
	if err != nil {
		return nil, err
	}
	return &Model{h}, nil
}

// Load reads and checks a whole model file, which may then be replaced or removed. For a missing file, the error
// wraps [io/fs.ErrNotExist].
func Load(path string) (*Model, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, fmt.Errorf("graft: %w", ioFailure{err})
	}
	return newModel(func(made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_load(path+"\x00", made, message)
	})
}

// LoadBytes copies a model file's bytes, such as those from go:embed.
func LoadBytes(file []byte) (*Model, error) {
	return newModel(func(made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_load_bytes(file, made, message)
	})
}

// Read loads a model from all that is left in reader.
func Read(reader io.Reader) (*Model, error) {
	file, err := io.ReadAll(reader)
	if err != nil {
		return nil, fmt.Errorf("graft: reading a model: %w", ioFailure{err})
	}
	return LoadBytes(file)
}

// Train learns a model. The same trees and options give the same model at any number of threads.
func Train(ctx context.Context, corpus *Corpus, options ...Option) (model *Model, err error) {
	s := settingsOf(options)
	handles := []*handle{corpus.owner()}
	if s.dev != nil {
		handles = append(handles, s.dev.handle)
	}
	err = using(handles, func(corpora []unsafe.Pointer) error {
		corpora = append(corpora, nil)
		return s.run(ctx, func(c *call) error {
			model, err = newModel(func(made *unsafe.Pointer, message *native.Bytes) int {
				return native.Model_train(corpora[0], corpora[1], c.options, c.monitor, made, message)
			})
			return err
		})
	})
	return model, err
}

// Combine makes a product of models that were trained on the same trees. They may then be closed.
func Combine(members ...*Model) (model *Model, err error) {
	handles := make([]*handle, len(members))
	for i, member := range members {
		handles[i] = member.owner()
	}
	err = using(handles, func(models []unsafe.Pointer) error {
		model, err = newModel(func(made *unsafe.Pointer, message *native.Bytes) int {
			return native.Model_combine(models, made, message)
		})
		return err
	})
	return model, err
}

// Save writes the model's file in one step: after any failure, path is as it was.
func (m *Model) Save(path string) error {
	name, err := terminated(path)
	if err != nil {
		return err
	}
	return m.owner().use(func(model unsafe.Pointer) error {
		return check(func(message *native.Bytes) int { return native.Model_save(model, name, message) })
	})
}

// WriteTo writes the bytes of the model's file.
func (m *Model) WriteTo(writer io.Writer) (written int64, err error) {
	err = m.owner().use(func(model unsafe.Pointer) error {
		file, err := fetch(func(bytes, message *native.Bytes) int { return native.Model_save_bytes(model, bytes, message) })
		if err != nil {
			return err
		}
		count, err := writer.Write(file)
		written = int64(count)
		return err
	})
	return written, err
}

// Describe tells how the model was trained, its labels and its size.
func (m *Model) Describe(options ...Option) (*Report, error) {
	return reportOn(context.Background(), []*handle{m.owner()}, options, func(on []unsafe.Pointer, c *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_describe(on[0], c.options, made, message)
	})
}

// Fragments lists the model's elementary trees, chosen by options such as "root" and "top".
func (m *Model) Fragments(ctx context.Context, options ...Option) (*Report, error) {
	return reportOn(ctx, []*handle{m.owner()}, options, func(on []unsafe.Pointer, c *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_fragments(on[0], c.options, c.monitor, made, message)
	})
}

// Generate gives random sentences of the grammar with their trees, as the options "count" and "seed" say.
// Meanings is nil, except that a model of "constructions" takes items there, and puts their situations into words.
func (m *Model) Generate(ctx context.Context, meanings *Corpus, options ...Option) (corpus *Corpus, err error) {
	handles := []*handle{m.owner()}
	if meanings != nil {
		handles = append(handles, meanings.handle)
	}
	err = using(handles, func(on []unsafe.Pointer) error {
		on = append(on, nil)
		return settingsOf(options).run(ctx, func(c *call) error {
			corpus, err = makeCorpus(func(made *unsafe.Pointer, message *native.Bytes) int {
				return native.Model_generate(on[0], on[1], c.options, c.monitor, made, message)
			}, func(unsafe.Pointer) error { return nil })
			return err
		})
	})
	return corpus, err
}

// Close frees the model once the calls that are using it have ended. Later calls fail with [ErrClosed], and its
// trees stay valid. A model that is never closed is freed when it is collected.
func (m *Model) Close() error {
	m.owner().close()
	return nil
}

func (m *Model) run(ctx context.Context, options []Option, action func(model unsafe.Pointer, c *call) error) error {
	return m.owner().use(func(model unsafe.Pointer) error {
		return settingsOf(options).run(ctx, func(c *call) error { return action(model, c) })
	})
}
