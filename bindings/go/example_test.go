package graft_test

import (
	"context"
	"fmt"
	"log"

	"graft"
)

// owls learns a tiny grammar. A real program calls graft.Load or graft.LoadBytes.
func owls() *graft.Model {
	ctx := context.Background()
	corpus, err := graft.LoadCorpus(ctx, []string{"testdata/owls.mrg"})
	if err != nil {
		log.Fatal(err)
	}
	defer corpus.Close()
	model, err := graft.Train(ctx, corpus, graft.Set("method", "pcfg"))
	if err != nil {
		log.Fatal(err)
	}
	return model
}

func Example() {
	model := owls()
	defer model.Close()

	tree, err := model.Parse(context.Background(), "The owls hunt mice.")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree)
	for _, node := range tree.Nodes {
		if node.Label == "NP" {
			fmt.Println(node.Begin, node.End, node.Text)
		}
	}
	// Output:
	// (ROOT (S (NP (DT The) (NNS owls)) (VP (VBP hunt) (NP (NNS mice))) (. .)))
	// 0 8 The owls
	// 14 18 mice
}

func ExampleModel_ParseAll() {
	model := owls()
	defer model.Close()

	sentences := []graft.Sentence{graft.Text("Mice hide."), graft.Tokens("Owls", "", "hunt")}
	outcomes, err := model.ParseAll(context.Background(), sentences, graft.Set("threads", 2))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(outcomes[0].Tree)
	fmt.Println(outcomes[1].Err)
	// Output:
	// (ROOT (S (NP (NNS Mice)) (VP (VBP hide)) (. .)))
	// graft: the token at index 1 is empty or only white space
}

func ExampleModel_KBest() {
	model := owls()
	defer model.Close()

	trees, err := model.KBest(context.Background(), graft.Text("Owls hunt mice in barns."), 2)
	if err != nil {
		log.Fatal(err)
	}
	for _, tree := range trees {
		verbPhrase := tree.Root().Children[0].Children[1]
		fmt.Println(verbPhrase.Children[1].Text)
	}
	// Unordered output:
	// mice
	// mice in barns
}
