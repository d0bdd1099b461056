package graft_test

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"graft"
)

func samples() *graft.Corpus { return must(graft.LoadCorpus(ctx, []string{"testdata"})) }

func TestAModelSurvivesAFileAndAStream(t *testing.T) {
	path := filepath.Join(t.TempDir(), "modèle 부엉이.graft")
	_, err := graft.Load(path)
	fails(t, err, fs.ErrNotExist, path)
	fails(t, err, graft.ErrIO, "no such file")
	equal(t, model.Save(path) == nil, true)
	var stream bytes.Buffer
	must(must(graft.Load(path)).WriteTo(&stream))
	equal(t, stream.String(), string(must(os.ReadFile(path))))
	equal(t, must(must(graft.Read(&stream)).Parse(ctx, "Owls hunt.")).Score, must(model.Parse(ctx, "Owls hunt.")).Score)
	_, err = graft.Read(iotest.ErrReader(io.ErrClosedPipe))
	fails(t, err, io.ErrClosedPipe, "reading a model")
}

func TestEachKindOfDamageHasItsOwnMessage(t *testing.T) {
	var stream bytes.Buffer
	must(model.WriteTo(&stream))
	whole := stream.String()
	messages := map[string]bool{}
	for _, file := range []string{whole[:len(whole)/2], whole[:99] + "owl" + whole[102:], "", whole[:8] + "\x63\x00\x00\x00\x9c" + whole[13:], "(S (N owl))"} {
		_, err := graft.LoadBytes([]byte(file))
		fails(t, err, graft.ErrInvalidModel, "")
		messages[err.Error()] = true
	}
	equal(t, len(messages), 5)
}

func TestParsesCanBeScored(t *testing.T) {
	gold := samples()
	trees := must(gold.Trees())
	equal(t, len(trees), gold.Len())
	equal(t, string(must(gold.Encode("ptb"))), string(must(os.ReadFile("testdata/owls.mrg"))))
	trees[0] = nil
	report := must(graft.Evaluate(ctx, gold, must(graft.NewCorpus(trees))))
	equal(t, must(report.Number("short.precision")), 100)
	equal(t, must(report.Number("failed")), 1)
	_, err := report.Number("f1.f2")
	fails(t, err, graft.ErrInvalidArgument, "f1.f2")
}

func TestTrainingTakesDevTreesAndModelsCombine(t *testing.T) {
	latent := must(graft.Train(ctx, samples(), graft.Set("method", "latent"), graft.Dev(samples())))
	equal(t, strings.Contains(must(latent.Describe()).String(), "dev"), true)
	product := must(graft.Combine(model, latent))
	equal(t, must(must(product.Describe()).Number("members")), 2)
	equal(t, strings.Contains(must(product.Fragments(ctx, graft.Set("root", "VP"))).String(), "(VP"), true)
	_, err := graft.Combine()
	fails(t, err, graft.ErrInvalidArgument, "")
}

func TestACorpusListsItsRecurringFragments(t *testing.T) {
	corpus := must(graft.ReadCorpus(ctx, strings.NewReader("(S (N owls) (V hunt)) (S (N owls) (V sleep))")))
	equal(t, must(corpus.Fragments(ctx)).String(), "2\t(ROOT (S (N owls) (V )))\n")
}

func TestReadingWarnsOrNamesThePlace(t *testing.T) {
	const file = "(S (N owl))\n(S (NP barn owls) hunt)\n"
	_, err := graft.ReadCorpus(ctx, strings.NewReader(file))
	fails(t, err, graft.ErrInvalidData, "(reader):2")
	var warnings string
	listen := graft.OnWarning(func(message string) { warnings += message })
	equal(t, must(graft.ReadCorpus(ctx, strings.NewReader(file), graft.Set("skip-bad", true), listen)).Len(), 1)
	equal(t, strings.Contains(warnings, "(reader):2"), true)
}
