package graft_test

import (
	"errors"
	"strings"
	"testing"

	"graft"
)

var barns = graft.Text("Owls hunt mice in barns.")

func TestNodesHaveHeadsAndConfidence(t *testing.T) {
	tree := must(model.ParseSentence(ctx, barns))
	clause := tree.Root().Children[0]
	equal(t, tree.Tokens[clause.HeadToken], graft.Token{Text: "hunt", Tag: "VBP", Begin: 5, End: 9, Head: -1, Relation: "root"})
	equal(t, clause.HeadChild.Label, "VP")
	equal(t, clause.Confidence > 0.9 && tree.LogProbability < 0, true)
	equal(t, strings.Contains(string(must(tree.Draw("svg"))), "<title>confidence"), true)
}

func TestConstraintsBindTheParse(t *testing.T) {
	equal(t, must(must(model.ParseSentence(ctx, barns.Require(2, 5, "NP"))).Find(ctx, "NP < PP"))[0].Text, "mice in barns")
	equal(t, len(must(must(model.ParseSentence(ctx, barns.Forbid(2, 5, ""))).Find(ctx, "NP < PP"))), 0)
	_, err := model.ParseSentence(ctx, barns.Require(0, 2, "").Require(1, 3, ""))
	equal(t, errors.Is(err, graft.ErrInvalidData), true)
	_, err = model.ParseSentence(ctx, barns.Forbid(2, 2, ""))
	equal(t, errors.Is(err, graft.ErrInvalidArgument), true)
}

func TestGeneratedSentencesAreATreebank(t *testing.T) {
	made := must(model.Generate(ctx, nil, graft.Set("count", 5)))
	defer made.Close()
	matches := must(made.Query(ctx, "ROOT < __=top"))
	equal(t, len(matches), 5)
	equal(t, matches[4].Named["top"].Node, 1)
	equal(t, must(must(graft.Compare(ctx, made, made, made)).Number("p_value")), 1)
}

func TestOtherKindsOfModel(t *testing.T) {
	corpus := must(graft.LoadCorpus(ctx, []string{"testdata/owls.mrg"}, graft.Set("derive-f-structures", true)))
	defer corpus.Close()
	for _, method := range []string{"dependency", "dmv", "lfg-dop"} {
		other := must(graft.Train(ctx, corpus, graft.Set("method", method)))
		tree := must(other.Parse(ctx, "Owls hunt."))
		equal(t, tree.Tokens[2].Head, 1)
		equal(t, tree.FStructure != nil, method == "lfg-dop")
		other.Close()
	}
}
