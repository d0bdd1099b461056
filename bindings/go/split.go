package graft

import (
	"context"
	"fmt"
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
		passages, err = split(model, c, document)
		return err
	})
	return passages, err
}

func split(model unsafe.Pointer, c *call, document string) (passages []Passage, err error) {
	err = export(func(made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_split(model, []byte(document), columnNames, unitBytes, c.options, c.monitor, made, message)
	}, func(columns *exported) {
		for left := columns.views[passageBegin].Rows(); left > 0; left-- {
			begin, end := columns.integer(passageBegin), columns.integer(passageEnd)
			passages = append(passages, Passage{document[begin:end], begin, end})
		}
	})
	return passages, err
}

// checkRunningText answers the option input=text, which asks for more than one tree can give if the text holds several
// sentences. That is a warning for a caller who listens, and otherwise the sentence's error.
func checkRunningText(model unsafe.Pointer, c *call, sentence Sentence, index int) error {
	if sentence.form != formText || c.settings.value("input") != "text" {
		return nil
	}
	// A text that cannot be split is left for the parse to refuse.
	passages, _ := split(model, c, sentence.strings[0])
	if len(passages) < 2 {
		return nil
	}
	message := fmt.Sprintf("option 'input': the text at index %d has %d sentences, but a parse is of one; use Split first",
		index, len(passages))
	if c.settings.onWarning == nil {
		return failf(ErrInvalidData, "%s", message)
	}
	c.Warning(message)
	return nil
}
