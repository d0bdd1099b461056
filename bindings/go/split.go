package graft

import (
	"context"
	"unicode/utf8"
	"unsafe"

	"graft/internal/native"
)

// A Passage is one sentence of a document. Add Begin to the offsets of its tree to place them in the document.
type Passage struct {
	Text       string
	Begin, End int
}

// Split finds the sentences of running text. An empty line ends a paragraph, and other line breaks are spaces.
func (m *Model) Split(ctx context.Context, document string, options ...Option) (passages []Passage, err error) {
	if !utf8.ValidString(document) {
		return nil, failf(ErrInvalidData, "the document is not UTF-8")
	}
	err = m.run(ctx, options, func(model unsafe.Pointer, c *call) error {
		return export(func(made *unsafe.Pointer, message *native.Bytes) int {
			return native.Model_split(model, []byte(document), columnNames, unitBytes, c.options, c.monitor, made, message)
		}, func(columns *exported) {
			for left := columns.views[passageBegin].Rows(); left > 0; left-- {
				begin, end := columns.integer(passageBegin), columns.integer(passageEnd)
				passages = append(passages, Passage{document[begin:end], begin, end})
			}
		})
	})
	return passages, err
}
