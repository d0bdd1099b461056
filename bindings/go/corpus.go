package graft

import (
	"context"
	"fmt"
	"io"
	"unsafe"

	"graft/internal/native"
)

// A Corpus holds trees to train on or to score, in C memory. It never changes.
type Corpus struct {
	handle *handle
	size   int
}

func (c *Corpus) owner() *handle {
	if c == nil {
		return nil
	}
	return c.handle
}

// makeCorpus takes over what create makes, once fill has added to it.
func makeCorpus(create maker, fill func(corpus unsafe.Pointer) error) (*Corpus, error) {
	h, err := newHandle(create, native.Corpus_free)
	if err != nil {
		return nil, err
	}
	size := 0
	err = h.use(func(corpus unsafe.Pointer) error {
		if err := fill(corpus); err != nil {
			return err
		}
		return check(func(message *native.Bytes) int { return native.Corpus_size(corpus, &size, message) })
	})
	if err != nil {
		h.close()
		return nil, err
	}
	return &Corpus{h, size}, nil
}

func newCorpus(ctx context.Context, options []Option, fill func(corpus unsafe.Pointer, c *call) error) (*Corpus, error) {
	return makeCorpus(native.Corpus_new, func(corpus unsafe.Pointer) error {
		return settingsOf(options).run(ctx, func(c *call) error { return fill(corpus, c) })
	})
}

// LoadCorpus reads treebank files, and the files of folders in name order.
func LoadCorpus(ctx context.Context, paths []string, options ...Option) (*Corpus, error) {
	return newCorpus(ctx, options, func(corpus unsafe.Pointer, c *call) error {
		for _, path := range paths {
			name, err := terminated(path)
			if err == nil {
				err = check(func(message *native.Bytes) int {
					return native.Corpus_read(corpus, name, c.options, c.monitor, message)
				})
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// ReadCorpus reads one treebank file from reader.
func ReadCorpus(ctx context.Context, reader io.Reader, options ...Option) (*Corpus, error) {
	file, err := io.ReadAll(reader)
	if err != nil {
		return nil, fmt.Errorf("graft: reading a treebank: %w", ioFailure{err})
	}
	return corpusOfBytes(ctx, file, options...)
}

// NewCorpus holds these very trees, such as parses that are to be scored. A nil or empty one is a failed parse.
func NewCorpus(trees []*Tree) (*Corpus, error) {
	var lines []byte
	for _, tree := range trees {
		if tree != nil {
			lines = append(lines, tree.record...)
		}
		lines = append(lines, '\n')
	}
	return corpusOfBytes(context.Background(), lines, Set("trees", "exact"))
}

func corpusOfBytes(ctx context.Context, file []byte, options ...Option) (*Corpus, error) {
	return newCorpus(ctx, options, func(corpus unsafe.Pointer, c *call) error {
		return check(func(message *native.Bytes) int {
			return native.Corpus_read_bytes(corpus, file, "(reader)\x00", c.options, c.monitor, message)
		})
	})
}

// Len gives the number of trees.
func (c *Corpus) Len() int { return c.size }

// Trees gives a copy of the trees.
func (c *Corpus) Trees() (trees []*Tree, err error) {
	err = c.owner().use(func(corpus unsafe.Pointer) error {
		for len(trees) < c.size {
			count := smaller(batchSize, c.size-len(trees))
			err := export(func(made *unsafe.Pointer, message *native.Bytes) int {
				return native.Corpus_export(corpus, len(trees), count, columnNames, unitBytes, made, message)
			}, func(columns *exported) { trees = append(trees, columns.trees(count)...) })
			if err != nil {
				return err
			}
		}
		return nil
	})
	return trees, err
}

// Encode gives the trees as "graft convert" writes them, as "ptb", "json" or "conllu".
func (c *Corpus) Encode(format string) (file []byte, err error) {
	if format, err = terminated(format); err != nil {
		return nil, err
	}
	err = c.owner().use(func(corpus unsafe.Pointer) error {
		file, err = fetch(func(text, message *native.Bytes) int { return native.Corpus_write(corpus, format, text, message) })
		return err
	})
	return file, err
}

// Fragments lists the fragments that recur in the trees, with exact counts, chosen by options such as "root" and "top".
func (c *Corpus) Fragments(ctx context.Context, options ...Option) (*Report, error) {
	return reportOn(ctx, []*handle{c.owner()}, options, func(on []unsafe.Pointer, job *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Corpus_fragments(on[0], job.options, job.monitor, made, message)
	})
}

// Draw gives all the trees in one picture or page, as "text", "svg", "html" or "latex".
func (c *Corpus) Draw(ctx context.Context, format string, options ...Option) (picture []byte, err error) {
	if format, err = terminated(format); err != nil {
		return nil, err
	}
	err = c.owner().use(func(corpus unsafe.Pointer) error {
		return settingsOf(options).run(ctx, func(job *call) error {
			picture, err = fetch(func(text, message *native.Bytes) int {
				return native.Corpus_draw(corpus, format, job.options, job.monitor, text, message)
			})
			return err
		})
	})
	return picture, err
}

// Close frees the trees once the calls that are using them have ended. Later calls fail with [ErrClosed].
func (c *Corpus) Close() error {
	c.owner().close()
	return nil
}

// Evaluate scores each tree of test against the tree of gold in the same position.
func Evaluate(ctx context.Context, gold, test *Corpus, options ...Option) (*Report, error) {
	return reportOn(ctx, []*handle{gold.owner(), test.owner()}, options, func(on []unsafe.Pointer, c *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Evaluate(on[0], on[1], c.options, c.monitor, made, message)
	})
}

// Compare tests whether two systems' scores differ by more than chance, by the paired bootstrap.
func Compare(ctx context.Context, gold, first, second *Corpus, options ...Option) (*Report, error) {
	corpora := []*handle{gold.owner(), first.owner(), second.owner()}
	return reportOn(ctx, corpora, options, func(on []unsafe.Pointer, c *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Compare(on[0], on[1], on[2], c.options, c.monitor, made, message)
	})
}

func smaller(a, b int) int {
	if a < b {
		return a
	}
	return b
}
