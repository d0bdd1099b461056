package graft

import (
	"encoding/binary"
	"math"
)

// This file writes and reads the streams that packing.h describes. Graft's processors are all little-endian.

const (
	unitBytes = 0
	// How many sentences or trees cross at a time, which bounds the memory that is held twice.
	batchSize = 4096
)

func pack(sentences []Sentence) ([]byte, error) {
	var stream []byte
	put := func(number int) { stream = binary.LittleEndian.AppendUint32(stream, uint32(number)) }
	putText := func(text string) {
		put(len(text))
		stream = append(append(stream, text...), 0)
	}
	for _, sentence := range sentences {
		if sentence.strings == nil {
			sentence.form = formTokens
		}
		put(sentence.form)
		put(len(sentence.strings))
		for _, text := range sentence.strings {
			if len(stream)+len(text) > math.MaxInt32 {
				return nil, failf(ErrLimitExceeded, "the sentences of a batch hold more than 2 GB of text")
			}
			putText(text)
		}
		put(len(sentence.constraints))
		for _, span := range sentence.constraints {
			put(span.kind)
			put(span.begin)
			put(span.end)
			putText(span.label)
		}
	}
	return stream, nil
}

// An unpacker holds the rest of a stream.
type unpacker struct {
	rest   []byte
	labels map[string]string
}

func newUnpacker(stream []byte) *unpacker { return &unpacker{stream, make(map[string]string, 32)} }

func (u *unpacker) take(count int) []byte {
	taken := u.rest[:count]
	u.rest = u.rest[count:]
	return taken
}

func (u *unpacker) number() int { return int(int32(binary.LittleEndian.Uint32(u.take(4)))) }

func (u *unpacker) real() float64 { return math.Float64frombits(binary.LittleEndian.Uint64(u.take(8))) }

func (u *unpacker) bytes() []byte {
	length := u.number()
	return u.take(length + 1)[:length]
}

func (u *unpacker) label() string {
	bytes := u.bytes()
	label, seen := u.labels[string(bytes)]
	if !seen {
		label = string(bytes)
		u.labels[label] = label
	}
	return label
}

func (u *unpacker) outcome() Outcome {
	status := u.number()
	err := errorOf(status, string(u.bytes()))
	if trees := u.trees(); err == nil {
		return Outcome{Tree: trees[0], Trees: trees}
	}
	return Outcome{Err: err}
}

func (u *unpacker) trees() []*Tree {
	trees := make([]*Tree, u.number())
	for i := range trees {
		trees[i] = u.tree()
	}
	return trees
}

func (u *unpacker) tree() *Tree {
	tree := &Tree{Text: string(u.bytes())}
	tree.brackets, tree.record = string(u.bytes()), string(u.bytes())
	tree.FStructure = append(tree.FStructure, u.bytes()...)
	tree.Score, tree.LogProbability = u.real(), u.real()
	tree.Fallback, tree.Situation = Fallback(u.number()), u.number()
	tree.Tokens = make([]Token, u.number())
	for i := range tree.Tokens {
		begin, end := u.number(), u.number()
		tree.Tokens[i] = Token{Text: tree.Text[begin:end], Begin: begin, End: end, Head: u.number(), Relation: u.label()}
	}
	nodes := make([]Node, u.number())
	tree.Nodes = make([]*Node, len(nodes))
	for i := range nodes {
		tree.Nodes[i] = &nodes[i]
	}
	for _, node := range tree.Nodes {
		u.node(tree, node)
	}
	tree.linkChildren()
	for left := u.number(); left > 0; left-- {
		tree.Fragments = append(tree.Fragments, string(u.bytes()))
	}
	tree.shareBrackets()
	return tree
}

func (u *unpacker) node(tree *Tree, node *Node) {
	node.Label = u.label()
	if parent := u.number(); parent >= 0 {
		node.Parent = tree.Nodes[parent]
	}
	node.FirstToken, node.EndToken = u.number(), u.number()
	node.Fragment, node.Subsymbol = u.number(), u.number()
	if child := u.number(); child >= 0 {
		node.HeadChild = tree.Nodes[child]
	}
	node.HeadToken, node.Confidence = u.number(), u.real()
	node.Tokens = tree.Tokens[node.FirstToken:node.EndToken:node.EndToken]
	node.Begin, node.End = node.Tokens[0].Begin, node.Tokens[len(node.Tokens)-1].End
	node.Text = tree.Text[node.Begin:node.End]
	node.Tokens[0].Tag = node.Label // the last node to start at a token is its tag
}
