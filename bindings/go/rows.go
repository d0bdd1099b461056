package graft

// This file makes outcomes and trees from the next rows of a bulk export.

func (e *exported) outcome() Outcome {
	err := errorOf(e.integer(sentenceStatus), e.text(sentenceMessage))
	if trees := e.trees(e.integer(sentenceTreeCount)); err == nil {
		return Outcome{Tree: trees[0], Trees: trees}
	}
	return Outcome{Err: err}
}

func (e *exported) trees(count int) []*Tree {
	trees := make([]*Tree, count)
	for i := range trees {
		trees[i] = e.tree()
	}
	return trees
}

func (e *exported) tree() *Tree {
	tree := &Tree{
		Text:           e.text(treeText),
		Tokens:         make([]Token, e.integer(treeTokenCount)),
		Nodes:          make([]*Node, e.integer(treeNodeCount)),
		Score:          e.real(treeScore),
		LogProbability: e.real(treeLogProbability),
		Fallback:       Fallback(e.integer(treeFallback)),
		Situation:      e.integer(treeSituation),
		brackets:       e.text(treePTB),
		record:         e.text(treeExact),
	}
	tree.FStructure = append(tree.FStructure, e.text(treeFStructure)...)
	for i := range tree.Tokens {
		begin, end := e.integer(tokenBegin), e.integer(tokenEnd)
		tree.Tokens[i] = Token{Text: tree.Text[begin:end], Begin: begin, End: end, Head: e.integer(tokenHead), Relation: e.label(tokenRelation)}
	}
	nodes := make([]Node, len(tree.Nodes))
	for i := range nodes {
		tree.Nodes[i] = &nodes[i]
	}
	for _, node := range tree.Nodes {
		e.node(tree, node)
	}
	tree.linkChildren()
	for left := e.integer(treeFragmentCount); left > 0; left-- {
		tree.Fragments = append(tree.Fragments, e.text(fragmentText))
	}
	tree.shareBrackets()
	return tree
}

func (e *exported) node(tree *Tree, node *Node) {
	node.Label = e.label(nodeLabel)
	if parent := e.integer(nodeParent); parent >= 0 {
		node.Parent = tree.Nodes[parent]
	}
	node.FirstToken, node.EndToken = e.integer(nodeFirstToken), e.integer(nodeEndToken)
	node.Fragment, node.Subsymbol = e.integer(nodeFragment), e.integer(nodeSubsymbol)
	if child := e.integer(nodeHeadChild); child >= 0 {
		node.HeadChild = tree.Nodes[child]
	}
	node.HeadToken, node.Confidence = e.integer(nodeHeadToken), e.real(nodeConfidence)
	node.Tokens = tree.Tokens[node.FirstToken:node.EndToken:node.EndToken]
	node.Begin, node.End = node.Tokens[0].Begin, node.Tokens[len(node.Tokens)-1].End
	node.Text = tree.Text[node.Begin:node.End]
	node.Tokens[0].Tag = node.Label // the last node to start at a token is its tag
}
