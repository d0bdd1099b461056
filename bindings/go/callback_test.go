package graft_test

import (
	"runtime"
	"strings"
	"testing"

	"graft"
)

// leave runs call on a goroutine of its own, and tells how that ended.
func leave(call func()) (returned bool, panicked any) {
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		defer func() { panicked = recover() }()
		call()
		returned = true
	}()
	<-finished
	return returned, panicked
}

func TestACallbackThatNeverReturnsCancelsItsCall(t *testing.T) {
	calls := []func(stop func()){
		func(stop func()) {
			graft.Train(ctx, samples(), graft.Set("members", 2), graft.Set("threads", 2), graft.Set("cycles", 1),
				graft.Set("sweeps", 1000000), graft.OnProgress(func(stage string, _ float64) {
					if strings.Contains(stage, "member") {
						stop()
					}
				}))
		},
		func(stop func()) {
			graft.ReadCorpus(ctx, strings.NewReader("(())\n(())\n(S (N owl))"), graft.Set("skip-bad", true),
				graft.OnWarning(func(string) { stop() }))
		},
	}
	for _, call := range calls {
		for want, stop := range map[any]func(){nil: runtime.Goexit, "enough": func() { panic("enough") }} {
			stops := 0
			returned, panicked := leave(func() { call(func() { stops++; stop() }) })
			equal(t, returned, false)
			equal(t, panicked == want, true)
			equal(t, stops, 1)
		}
	}
	equal(t, len(must(model.Parse(ctx, "Owls hunt.")).Tokens), 3)
}

func TestRunningTextIsNotTakenForOneSentenceInSilence(t *testing.T) {
	const three = "Owls hunt. Mice hide. Owls hunt mice."
	text := graft.Set("input", "text")
	sentences := []graft.Sentence{graft.Text("Owls hunt."), graft.Text(three), graft.Text("Mice hide.")}
	outcomes := must(model.ParseAll(ctx, sentences, text))
	fails(t, outcomes[1].Err, graft.ErrInvalidData, "index 1 has 3 sentences")
	equal(t, outcomes[2].Tree.String(), must(model.Parse(ctx, "Mice hide.")).String())
	_, err := model.ScoreSentence(ctx, graft.Text(three), text)
	fails(t, err, graft.ErrInvalidData, "Split")

	var warnings []string
	outcomes = must(model.ParseAll(ctx, sentences, text, graft.OnWarning(func(message string) { warnings = append(warnings, message) })))
	equal(t, len(warnings), 1)
	equal(t, outcomes[1].Tree.String(), must(model.Parse(ctx, three)).String())
}
