package graft

import (
	"context"
	"encoding/json"
	"unsafe"

	"graft/internal/native"
)

// A Place is a node or a word of a tree.
type Place struct {
	Node       int    `json:"node"` // indexes the tree's Nodes; for a word, that is its tag
	IsWord     bool   `json:"is_word"`
	FirstToken int    `json:"first_token"`
	EndToken   int    `json:"end_token"`
	Text       string `json:"text"` // the subtree in brackets, or the word
}

// A Match is a place that fits a pattern.
type Match struct {
	Tree int `json:"tree"` // indexes the corpus
	Place
	Named map[string]Place `json:"named"`
}

// Query finds what matches a pattern in the core of Tregex's language, such as "NP < PP". A malformed pattern fails
// with [ErrInvalidArgument]. To search function tags and traces as "graft query" does, read the corpus with
// Set("trees", "written").
func (c *Corpus) Query(ctx context.Context, pattern string, options ...Option) ([]Match, error) {
	pattern, err := terminated(pattern)
	if err != nil {
		return nil, err
	}
	report, err := reportOn(ctx, []*handle{c.owner()}, options, func(on []unsafe.Pointer, job *call, made *unsafe.Pointer, message *native.Bytes) int {
		return native.Corpus_query(on[0], pattern, job.options, job.monitor, made, message)
	})
	if err != nil {
		return nil, err
	}
	var found struct{ Matches []Match }
	err = json.Unmarshal([]byte(report.json), &found)
	return found.Matches, err
}

// Find gives the nodes that match a pattern, as [Corpus.Query] takes one. A word that matches gives its tag.
func (t *Tree) Find(ctx context.Context, pattern string, options ...Option) ([]*Node, error) {
	corpus, err := NewCorpus([]*Tree{t})
	if err != nil {
		return nil, err
	}
	defer corpus.Close()
	matches, err := corpus.Query(ctx, pattern, options...)
	var nodes []*Node
	for _, match := range matches {
		nodes = append(nodes, t.Nodes[match.Node])
	}
	return nodes, err
}
