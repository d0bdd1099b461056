package graft

import (
	"context"
	"strings"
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
	options = append(options[:len(options):len(options)], Set("input", "text"), Set("encoding", "UTF-8"))
	err = m.run(ctx, options, func(model unsafe.Pointer, c *call) error {
		bytes, err := fetch(func(packed, message *native.Bytes) int {
			return native.Packed_split(model, []byte(strings.ReplaceAll(document, "\x00", " ")), c.options, c.monitor, unitBytes, packed, message)
		})
		for stream := newUnpacker(bytes); err == nil && len(stream.rest) > 0; {
			begin, end := stream.number(), stream.number()
			passages = append(passages, Passage{document[begin:end], begin, end})
		}
		return err
	})
	return passages, err
}
