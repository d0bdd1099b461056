package graft

import (
	"context"
	"unsafe"

	"graft/internal/native"
)

// An Outcome is what became of one sentence of a batch: its trees, or why it has none.
type Outcome struct {
	Tree  *Tree   // the best
	Trees []*Tree // as many as the option "kbest" allows, best first
	Err   error
}

// Parse tokenises and parses one sentence.
func (m *Model) Parse(ctx context.Context, text string, options ...Option) (*Tree, error) {
	return m.ParseSentence(ctx, Text(text), options...)
}

// ParseSentence parses one sentence, which may be [Tokens] or [Tagged].
func (m *Model) ParseSentence(ctx context.Context, sentence Sentence, options ...Option) (*Tree, error) {
	outcome := m.parseOne(ctx, sentence, options)
	return outcome.Tree, outcome.Err
}

// KBest gives up to k distinct trees, best first.
func (m *Model) KBest(ctx context.Context, sentence Sentence, k int, options ...Option) ([]*Tree, error) {
	outcome := m.parseOne(ctx, sentence, append(options[:len(options):len(options)], Set("kbest", k)))
	return outcome.Trees, outcome.Err
}

func (m *Model) parseOne(ctx context.Context, sentence Sentence, options []Option) Outcome {
	outcomes, err := m.ParseAll(ctx, []Sentence{sentence}, options...)
	if err != nil {
		return Outcome{Err: err}
	}
	return outcomes[0]
}

// ParseAll parses on as many threads as the option "threads" says, by default one for each core. Outcome i is
// sentence i's, and one sentence's failure does not touch the others.
func (m *Model) ParseAll(ctx context.Context, sentences []Sentence, options ...Option) ([]Outcome, error) {
	outcomes := make([]Outcome, 0, len(sentences))
	err := m.run(ctx, options, func(model unsafe.Pointer, c *call) error {
		whole := c.settings.onProgress
		for len(outcomes) < len(sentences) {
			batch := sentences[len(outcomes):smaller(len(outcomes)+batchSize, len(sentences))]
			if whole != nil {
				c.settings.onProgress = func(stage string, fraction float64) {
					whole(stage, (float64(len(outcomes))+fraction*float64(len(batch)))/float64(len(sentences)))
				}
			}
			parsed, err := appendOutcomes(outcomes, model, c, batch)
			if err != nil {
				return err
			}
			outcomes = parsed
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return outcomes, nil
}

// appendOutcomes parses one batch.
func appendOutcomes(outcomes []Outcome, model unsafe.Pointer, c *call, batch []Sentence) ([]Outcome, error) {
	batch = append([]Sentence(nil), batch...)
	for i, sentence := range batch {
		if err := checkRunningText(model, c, sentence, len(outcomes)+i); err != nil {
			batch[i] = Sentence{err: err}
		}
	}
	packed, err := pack(batch)
	if err != nil {
		return nil, err
	}
	err = export(func(made *unsafe.Pointer, message *native.Bytes) int {
		return native.Model_parse_packed(model, packed, columnNames, unitBytes, c.options, c.monitor, made, message)
	}, func(columns *exported) {
		for _, sentence := range batch {
			outcome := columns.outcome()
			if sentence.err != nil {
				outcome = Outcome{Err: sentence.err}
			}
			outcomes = append(outcomes, outcome)
		}
	})
	return outcomes, err
}

// ScoreSentence gives the natural logarithm of a sentence's probability, summed over the trees that survive pruning.
func (m *Model) ScoreSentence(ctx context.Context, sentence Sentence, options ...Option) (score float64, err error) {
	packed, err := pack([]Sentence{sentence})
	if sentence.err != nil {
		err = sentence.err
	}
	if err != nil {
		return 0, err
	}
	words, err := maker(func(made *unsafe.Pointer, message *native.Bytes) int {
		return native.Sentence_from_packed(packed, made, message)
	}).run()
	if err != nil {
		return 0, err
	}
	defer native.Sentence_free(words)
	err = m.run(ctx, options, func(model unsafe.Pointer, c *call) error {
		if err := checkRunningText(model, c, sentence, 0); err != nil {
			return err
		}
		return check(func(message *native.Bytes) int {
			return native.Model_score_sentence(model, words, c.options, c.monitor, &score, message)
		})
	})
	return score, err
}

// ScoreTree gives the natural logarithm of a tree's probability, or minus infinity if the grammar cannot make it.
func (m *Model) ScoreTree(ctx context.Context, tree *Tree, options ...Option) (score float64, err error) {
	corpus, err := NewCorpus([]*Tree{tree})
	if err != nil {
		return 0, err
	}
	defer corpus.Close()
	err = using([]*handle{m.owner(), corpus.handle}, func(objects []unsafe.Pointer) error {
		borrowed, err := maker(func(made *unsafe.Pointer, message *native.Bytes) int {
			return native.Corpus_tree(objects[1], 0, made, message)
		}).run()
		if err != nil {
			return err
		}
		return settingsOf(options).run(ctx, func(c *call) error {
			return check(func(message *native.Bytes) int {
				return native.Model_score_tree(objects[0], borrowed, c.options, c.monitor, &score, message)
			})
		})
	})
	return score, err
}
