// Answers writes each answer to a file, for test_agreement.py to hold against the command's.
package main

import (
	"context"
	"fmt"
	"os"

	"graft"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(option graft.Option, names ...string) *graft.Corpus {
	return must(graft.LoadCorpus(ctx, names, option))
}

// write adds to the file of an answer.
func write(name, format string, values ...any) {
	file := must(os.OpenFile(name, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o644))
	defer file.Close()
	must(fmt.Fprintf(file, format, values...))
}

func main() {
	clean, written, byLine := graft.Set("trees", "clean"), graft.Set("trees", "written"), graft.Set("trees", "evalb")
	gold := read(clean, "gold.mrg")
	model := must(graft.Load("model.graft"))
	write("probabilities", "%v\n", must(model.ScoreSentence(ctx, graft.Text("Owls hunt."))))
	for _, tree := range must(gold.Trees()) {
		write("brackets", "%v\n", tree)
		write("probabilities", "%v\n", must(model.ScoreTree(ctx, tree)))
	}
	write("functions", "%s", must(read(graft.Set("function-tags", "keep"), "gold.mrg").Encode("json")))
	write("conllu", "%s", must(read(clean, "arcs.conllu").Encode("conllu")))

	for _, match := range must(read(written, "gold.mrg").Query(ctx, "NP-SBJ")) {
		write("matches", "%d %d %d\n", match.Tree, match.Node, match.EndToken)
	}
	write("picture", "%s", must(read(written, "gold.mrg", "arcs.conllu").Draw(ctx, "text")))

	test := read(graft.Set("trees", "parses"), "test.mrg")
	write("scores", "%v", must(graft.Evaluate(ctx, gold, test)))
	write("evalb", "%v", must(graft.Evaluate(ctx, read(byLine, "gold.mrg"), read(byLine, "test.mrg"), graft.Set("evalb", "evalb.prm"))))
	write("comparison", "%v", must(graft.Compare(ctx, gold, test, gold)))
}
