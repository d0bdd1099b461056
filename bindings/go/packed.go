package graft

import (
	"encoding/binary"
	"math"
)

// A recordKind is a graft_record.
type recordKind uint32

const (
	recordText recordKind = iota
	recordTokens
	recordToken
	recordTag
	recordRequire
	recordForbid
)

// pack writes the packed sentences that graft.h describes.
func pack(sentences []Sentence) (packed []byte, err error) {
	add := func(kind recordKind, text string, numbers ...int) {
		size := 4*len(numbers) + len(text)
		if len(packed)+size > math.MaxInt32 {
			err = failf(ErrLimitExceeded, "the sentences of a batch hold more than 2 GB of text")
			return
		}
		packed = binary.LittleEndian.AppendUint32(packed, uint32(kind))
		packed = binary.LittleEndian.AppendUint32(packed, uint32(size))
		for _, number := range numbers {
			packed = binary.LittleEndian.AppendUint32(packed, uint32(number))
		}
		packed = append(packed, text...)
	}
	for _, sentence := range sentences {
		if sentence.form != formText {
			add(recordTokens, "")
		}
		for i, text := range sentence.strings {
			switch {
			case sentence.form == formText:
				add(recordText, text)
			case sentence.form == formTagged && i%2 == 1:
				add(recordTag, text)
			default:
				add(recordToken, text)
			}
		}
		for _, span := range sentence.constraints {
			add(span.kind, span.label, span.begin, span.end)
		}
	}
	return packed, err
}
