package graft_test

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"testing"
	"time"

	"graft"
)

func TestEightGoroutinesShareTwoModels(t *testing.T) {
	const text = "Owls hunt mice in the barns in fields."
	models := []*graft.Model{model, must(graft.Train(ctx, samples()))}
	var group sync.WaitGroup
	for i := 0; i < 8; i++ {
		chosen := models[i%2]
		alone := must(chosen.Parse(ctx, text))
		group.Add(1)
		go func() {
			defer group.Done()
			for round := 0; round < 200; round++ {
				tree := must(chosen.Parse(ctx, text))
				equal(t, tree.String(), alone.String())
				equal(t, tree.Score, alone.Score)
			}
		}()
	}
	group.Wait()
}

func TestClosingDuringAParseLetsItFinish(t *testing.T) {
	doomed := owls()
	closeIt := graft.OnProgress(func(string, float64) { doomed.Close() })
	node := must(doomed.Parse(ctx, "The owls hunt.", closeIt)).Nodes[2]
	equal(t, doomed.Close() == nil, true)
	runtime.GC()
	equal(t, node.Text, "The owls")
	for _, unusable := range []*graft.Model{doomed, {}, nil} {
		_, err := unusable.Parse(ctx, "Owls hunt.")
		fails(t, err, graft.ErrClosed, "closed")
	}
}

func TestAContextCancels(t *testing.T) {
	brief, stop := context.WithTimeout(ctx, 50*time.Millisecond)
	defer stop()
	_, err := graft.Train(brief, samples(), graft.Set("cycles", 1), graft.Set("sweeps", 1000000))
	fails(t, err, context.DeadlineExceeded, "")

	during, cancel := context.WithCancel(ctx)
	long := make([]graft.Sentence, 4000)
	for i := range long {
		long[i] = graft.Text("Owls hunt" + strings.Repeat(" mice in", 400) + " barns.")
	}
	_, err = model.ParseAll(during, long, graft.OnProgress(func(string, float64) { cancel() }))
	fails(t, err, context.Canceled, "")
	_, err = model.Parse(during, "Owls hunt.")
	fails(t, err, context.Canceled, "")
}

func TestACallbacksPanicReachesTheCaller(t *testing.T) {
	defer func() { equal(t, recover() == "enough", true) }()
	graft.Train(ctx, samples(), graft.OnProgress(func(string, float64) { panic("enough") }))
}

func residentMBAfter(parses int) int {
	for done := 0; done < parses; done += 100 {
		finished := make(chan bool)
		go func() {
			runtime.LockOSThread() // so that the thread ends with the goroutine
			for i := 0; i < 100; i++ {
				must(model.Parse(ctx, "Owls hunt."))
			}
			finished <- true
		}()
		<-finished
	}
	debug.FreeOSMemory()
	var size, resident int
	must(fmt.Sscan(string(must(os.ReadFile("/proc/self/statm"))), &size, &resident))
	return resident * os.Getpagesize() >> 20
}

func TestMemoryStaysFlatOverManyParsesFromShortLivedThreads(t *testing.T) {
	before := residentMBAfter(20000)
	if growth := residentMBAfter(100000) - before; growth >= 16 {
		t.Errorf("it grew by %d MB", growth)
	}
	// The allocator may keep what one long parse has freed, but more of them must not add to that.
	for i := 0; i < 6; i++ {
		must(model.Parse(ctx, "Owls hunt"+strings.Repeat(" mice in", 150)+" barns."))
	}
	if growth := residentMBAfter(1000) - before; growth >= 64 {
		t.Errorf("long sentences made it grow by %d MB", growth)
	}
}
