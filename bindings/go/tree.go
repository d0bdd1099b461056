package graft

import (
	"context"
	"encoding/json"
	"strings"
)

// A Tree is a sentence's tree. It is a plain Go value, which outlives its model.
type Tree struct {
	// Text is what was parsed. Tokens that came as a list or from a treebank are joined by single spaces.
	Text   string
	Tokens []Token
	// Nodes has all phrases and tags, each before its children. It is empty for an empty sentence.
	Nodes []*Node
	// Score is what the decoder ranked the tree by: minus infinity for a flat tree, and NaN in a corpus.
	Score float64
	// LogProbability is the natural logarithm of the sentence's probability, or NaN if that is not known.
	LogProbability float64
	Fallback       Fallback
	// Fragments has, with the option "derivation", the elementary trees of the likeliest derivation.
	Fragments []string
	// FStructure is that of an LFG analysis, in the form that the command line writes, or nil.
	FStructure json.RawMessage
	// Situation is the index of the one that the sentence means, among those that came with it, or -1.
	Situation int

	brackets, record string
}

// A Token is a word or a mark. Its Text is its tree's Text[Begin:End].
type Token struct {
	Text, Tag  string
	Begin, End int
	// Head indexes the token that it depends on, or is -1 for the top word. In a constituency tree, head rules find
	// it, and Relation is "root" or "dep".
	Head     int
	Relation string
}

// A Node is a phrase, or a tag over one token. Its Text is its tree's Text[Begin:End].
type Node struct {
	Label      string
	Text       string
	Begin, End int
	// Tokens is its tree's Tokens[FirstToken:EndToken].
	Tokens               []Token
	FirstToken, EndToken int
	Parent               *Node   `json:"-"` // nil for the root
	Children             []*Node // none for a tag
	HeadChild            *Node   `json:"-"` // nil for a tag
	HeadToken            int     // indexes the tree's Tokens
	// Confidence is the probability that the sentence's tree has this node, or NaN if that is not known.
	Confidence float64 `json:"-"`
	// With the option "derivation", Fragment indexes the tree's Fragments, and Subsymbol is set at a fragment's
	// root. Otherwise they are -1.
	Fragment, Subsymbol int

	brackets string
}

// A Fallback is what the parser had to give up to find a tree. Later releases may add values.
type Fallback int

// The fallbacks. Their order means nothing.
const (
	FallbackNone        Fallback = iota
	FallbackPruning              // it pruned less
	FallbackTags                 // it allowed any tag for any word
	FallbackSkeleton             // it used the grammar without its refinements
	FallbackFlat                 // the grammar has no tree, so the tags are the root's children
	FallbackTooLong              // a flat tree for a sentence past a limit, as the option "too-long" allows
	FallbackConstraints          // it added or dropped phrases, as the grammar could not meet the constraints
	FallbackFStructure           // the tree is the best c-structure, as none has a valid f-structure
)

// String gives the name that the command line's JSON has.
func (f Fallback) String() string {
	if names := strings.Fields("none pruning tags skeleton flat too-long constraints f-structure"); f >= 0 && int(f) < len(names) {
		return names[f]
	}
	return "unknown"
}

// Root gives the node labelled ROOT, or nil for an empty sentence.
func (t *Tree) Root() *Node {
	if len(t.Nodes) == 0 {
		return nil
	}
	return t.Nodes[0]
}

// String gives one line of Penn brackets, as the command line writes it. Changing the fields does not change it.
func (t *Tree) String() string { return t.brackets }

// Draw gives a picture of the tree, as [Corpus.Draw] does.
func (t *Tree) Draw(format string, options ...Option) ([]byte, error) {
	corpus, err := NewCorpus([]*Tree{t})
	if err != nil {
		return nil, err
	}
	defer corpus.Close()
	return corpus.Draw(context.Background(), format, options...)
}

// String gives the subtree in Penn brackets.
func (n *Node) String() string { return n.brackets }

// IsTag says whether the node is a leaf: the part of speech of one token.
func (n *Node) IsTag() bool { return len(n.Children) == 0 }

// linkChildren fills in Children from Parent. The lists share one array, to save allocations.
func (t *Tree) linkChildren() {
	store := make([]*Node, len(t.Nodes))
	for _, node := range t.Nodes {
		if parent := node.Parent; parent != nil {
			parent.Children = store[:len(parent.Children)+1] // for now, only a count
		}
	}
	for _, node := range t.Nodes {
		if count := len(node.Children); count > 0 {
			node.Children, store = store[:0:count], store[count:]
		}
		if parent := node.Parent; parent != nil {
			parent.Children = append(parent.Children, node)
		}
	}
}

// shareBrackets gives each node its part of the tree's. Brackets inside words are escaped, so each pair is a node.
func (t *Tree) shareBrackets() {
	var open *Node
	next := 0
	for i := 0; i < len(t.brackets); i++ {
		switch t.brackets[i] {
		case '(':
			open = t.Nodes[next]
			open.brackets = t.brackets[i:]
			next++
		case ')':
			open.brackets = open.brackets[:len(open.brackets)-len(t.brackets[i+1:])]
			open = open.Parent
		}
	}
}
