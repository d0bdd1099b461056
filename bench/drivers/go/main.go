// See bench/throughput.py.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strconv"
	"strings"
	"time"

	"graft"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func parse(model *graft.Model, lines []string) (trees []string) {
	for _, line := range lines {
		trees = append(trees, must(model.Parse(context.Background(), line, graft.Set("input", "tokens"))).String())
	}
	return trees
}

func main() {
	model := must(graft.Load(os.Args[1]))
	defer model.Close()
	lines := strings.Split(strings.TrimSuffix(string(must(os.ReadFile(os.Args[2]))), "\n"), "\n")
	fmt.Println(strings.Join(parse(model, lines), "\n"))
	for pass := must(strconv.Atoi(os.Args[3])); pass > 0; pass-- {
		start := time.Now()
		parse(model, lines)
		fmt.Println(time.Since(start).Seconds())
	}
}
