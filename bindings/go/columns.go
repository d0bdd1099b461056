package graft

import (
	"strings"

	"graft/internal/native"
)

const (
	// unitBytes is GRAFT_UNIT_BYTES, since offsets index Go's strings.
	unitBytes = 0
	// batchSize is how many sentences or trees cross at a time, which bounds the memory that is held twice.
	batchSize = 4096
)

// A column is one of those in graft.h's bulk export that this package reads.
type column int

const (
	sentenceStatus column = iota
	sentenceMessage
	sentenceTreeCount
	treeText
	treePTB
	treeExact
	treeFStructure
	treeScore
	treeLogProbability
	treeFallback
	treeSituation
	treeTokenCount
	treeNodeCount
	treeFragmentCount
	tokenBegin
	tokenEnd
	tokenHead
	tokenRelation
	nodeLabel
	nodeParent
	nodeFirstToken
	nodeEndToken
	nodeConfidence
	nodeHeadChild
	nodeHeadToken
	nodeFragment
	nodeSubsymbol
	fragmentText
	passageBegin
	passageEnd
	columnCount
)

var columnNames = strings.Join([]string{
	sentenceStatus:     "sentence.status",
	sentenceMessage:    "sentence.message",
	sentenceTreeCount:  "sentence.tree_count",
	treeText:           "tree.text",
	treePTB:            "tree.ptb",
	treeExact:          "tree.exact",
	treeFStructure:     "tree.fstructure",
	treeScore:          "tree.score",
	treeLogProbability: "tree.log_probability",
	treeFallback:       "tree.fallback",
	treeSituation:      "tree.situation",
	treeTokenCount:     "tree.token_count",
	treeNodeCount:      "tree.node_count",
	treeFragmentCount:  "tree.fragment_count",
	tokenBegin:         "token.begin",
	tokenEnd:           "token.end",
	tokenHead:          "token.head",
	tokenRelation:      "token.relation",
	nodeLabel:          "node.label",
	nodeParent:         "node.parent",
	nodeFirstToken:     "node.first_token",
	nodeEndToken:       "node.end_token",
	nodeConfidence:     "node.confidence",
	nodeHeadChild:      "node.head_child",
	nodeHeadToken:      "node.head_token",
	nodeFragment:       "node.fragment",
	nodeSubsymbol:      "node.subsymbol",
	fragmentText:       "fragment.text",
	passageBegin:       "passage.begin",
	passageEnd:         "passage.end",
}, " ") + "\x00"

// An exported is the result of one bulk call, in C memory. Each read of a column copies its next row.
type exported struct {
	views  [columnCount]native.Column
	labels map[string]string
}

// export makes a bulk call that asks for columnNames. Its columns are freed when read returns.
func export(create maker, read func(columns *exported)) error {
	handle, err := create.run()
	if err != nil {
		return err
	}
	defer native.Columns_free(handle)
	columns := &exported{labels: make(map[string]string, 32)}
	native.ViewColumns(handle, columns.views[:])
	read(columns)
	return nil
}

func (e *exported) integer(c column) int  { return e.views[c].NextInteger() }
func (e *exported) real(c column) float64 { return e.views[c].NextReal() }
func (e *exported) text(c column) string  { return string(e.views[c].NextBytes()) }

// label is text for a column with few distinct values, each of which it copies only once.
func (e *exported) label(c column) string {
	bytes := e.views[c].NextBytes()
	label, seen := e.labels[string(bytes)]
	if !seen {
		label = string(bytes)
		e.labels[label] = label
	}
	return label
}
