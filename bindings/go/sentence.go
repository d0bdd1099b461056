package graft

import "math"

// A Sentence is what is to be parsed. A fault in it is found when it is parsed.
type Sentence struct {
	form        int
	strings     []string
	constraints []constraint
	err         error
}

type constraint struct {
	kind       recordKind
	begin, end int
	label      string
}

// A sentence's strings are tokens, or one text, or tokens that are each followed by a tag.
const (
	formTokens = iota // so the zero Sentence has no tokens
	formText
	formTagged
)

// Text is a sentence that the model will cut into tokens, as the option "input" says.
func Text(text string) Sentence { return Sentence{form: formText, strings: []string{text}} }

// Tokens is a sentence whose offsets will count as if single spaces joined its tokens.
func Tokens(tokens ...string) Sentence {
	return Sentence{form: formTokens, strings: append([]string(nil), tokens...)}
}

// Tagged is [Tokens] with a tag for each. An empty tag leaves the choice to the parser. The option "given-tags"
// says whether the others bind it.
func Tagged(tokens, tags []string) Sentence {
	if len(tokens) != len(tags) {
		return Sentence{err: failf(ErrInvalidArgument, "there are %d tokens and %d tags", len(tokens), len(tags))}
	}
	sentence := Sentence{form: formTagged}
	for i, token := range tokens {
		if _, err := terminated(tags[i]); err != nil {
			return Sentence{err: err}
		}
		sentence.strings = append(sentence.strings, token, tags[i])
	}
	return sentence
}

// Require gives a copy in which the tokens from begin up to end must be a constituent, with label unless that is
// empty. Parsing fails with [ErrInvalidData] if no tree can meet all of a sentence's constraints.
func (s Sentence) Require(begin, end int, label string) Sentence {
	return s.with(constraint{recordRequire, begin, end, label})
}

// Forbid is the same for what must not be one. With no label, no phrase may have just those tokens.
func (s Sentence) Forbid(begin, end int, label string) Sentence {
	return s.with(constraint{recordForbid, begin, end, label})
}

func (s Sentence) with(span constraint) Sentence {
	if _, err := terminated(span.label); err != nil {
		return Sentence{err: err}
	}
	if span.begin < 0 || span.end <= span.begin || span.end > math.MaxInt32 {
		return Sentence{err: failf(ErrInvalidArgument, "the tokens from %d up to %d are no span", span.begin, span.end)}
	}
	s.constraints = append(s.constraints[:len(s.constraints):len(s.constraints)], span)
	return s
}
