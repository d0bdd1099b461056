package graft_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"graft"
)

var (
	ctx   = context.Background()
	model = owls()
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func fails(t *testing.T, err, kind error, part string) {
	t.Helper()
	if !errors.Is(err, kind) || !strings.Contains(err.Error(), part) {
		t.Errorf("got %v, want %v with %q", err, kind, part)
	}
}

func TestATreeCanBeWalked(t *testing.T) {
	tree := must(model.Parse(ctx, "🦉 hunts  (mice)"))
	equal(t, tree.Tokens[1].Begin, 5)
	equal(t, tree.Tokens[2].Text, "(")
	equal(t, tree.Root().String(), tree.String())
	equal(t, tree.Root().Text, tree.Text)
	for _, node := range tree.Nodes {
		parts := []string{node.Label}
		for _, child := range node.Children {
			equal(t, child.Parent, node)
			parts = append(parts, child.String())
		}
		if node.IsTag() {
			equal(t, node.Tokens[0].Tag, node.Label)
		} else {
			equal(t, node.String(), "("+strings.Join(parts, " ")+")")
		}
	}
	equal(t, must(model.Parse(ctx, "")).Root(), nil)
	equal(t, must(model.ParseSentence(ctx, graft.Sentence{})).String(), "")
}

func TestEachBadSentenceFailsAlone(t *testing.T) {
	outcomes := must(model.ParseAll(ctx, []graft.Sentence{
		graft.Text("caf\xe9"),
		graft.Tagged([]string{"owls"}, []string{"ZZZ"}),
		graft.Tagged([]string{"owls"}, nil),
		graft.Text(strings.Repeat("ha ", 5000)),
		graft.Tagged([]string{"a\x00b", "hunt"}, []string{"", "NNS"}),
	}))
	fails(t, outcomes[0].Err, graft.ErrInvalidData, "not UTF-8")
	fails(t, outcomes[1].Err, graft.ErrInvalidData, "'ZZZ'")
	fails(t, outcomes[2].Err, graft.ErrInvalidArgument, "0 tags")
	fails(t, outcomes[3].Err, graft.ErrLimitExceeded, "max-length")
	equal(t, outcomes[4].Tree.Tokens[1], graft.Token{Text: "hunt", Tag: "NNS", Begin: 4, End: 8, Head: 0, Relation: "dep"})
}

func TestALargeBatchKeepsItsOrderAndReportsRisingProgress(t *testing.T) {
	sentences := make([]graft.Sentence, 5000)
	for i := range sentences {
		sentences[i] = graft.Text(fmt.Sprint("Owls ", i))
	}
	last := 0.0
	outcomes := must(model.ParseAll(ctx, sentences, graft.OnProgress(func(_ string, fraction float64) {
		equal(t, fraction >= last, true)
		last = fraction
	})))
	equal(t, last, 1)
	for i, outcome := range outcomes {
		equal(t, outcome.Tree.Text, fmt.Sprint("Owls ", i))
	}
}

func TestOptionsReachTheParser(t *testing.T) {
	_, err := model.Parse(ctx, "Owls hunt.", graft.Set("thread", 1))
	fails(t, err, graft.ErrInvalidOption, "'threads'")
	flat := must(model.Parse(ctx, "Owls hunt.", graft.Set("max-length", 2), graft.Set("too-long", "flat")))
	equal(t, flat.Fallback.String(), "too-long")
	tree := must(model.Parse(ctx, "Owls hunt.", graft.Set("derivation", true), graft.Set("pruning", 0.5)))
	equal(t, strings.HasPrefix(tree.Fragments[tree.Root().Fragment], "(ROOT"), true)
}

func TestASentenceIsLikelierThanOneOfItsTrees(t *testing.T) {
	const text = "Owls hunt mice in barns."
	equal(t, must(model.ScoreTree(ctx, must(model.Parse(ctx, text)))) < must(model.ScoreSentence(ctx, graft.Text(text))), true)
}

func TestADocumentIsSplitIntoSentences(t *testing.T) {
	passages := must(model.Split(ctx, "🦉 hunts.  Dr. Lee\r\nsleeps!\n\nThe end"))
	equal(t, len(passages), 3)
	equal(t, passages[1], graft.Passage{Text: "Dr. Lee\r\nsleeps!", Begin: 13, End: 29})
	equal(t, len(must(model.Split(ctx, ""))), 0)
	_, err := model.Split(ctx, "caf\xe9")
	equal(t, errors.Is(err, graft.ErrInvalidData), true)
}
