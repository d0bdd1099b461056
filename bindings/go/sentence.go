package graft

// A Sentence is what is to be parsed. A fault in it is found when it is parsed.
type Sentence struct {
	form    int
	strings []string
	err     error
}

// As graft_packed_form.
const (
	formText = iota
	formTokens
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
