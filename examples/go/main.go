// Command tag writes each line of its input as word/TAG, with a model that is built into it.
//
//	cp english.graft model.graft && go build
//	echo "Owls hunt." | ./tag
package main

import (
	"bufio"
	"context"
	_ "embed"
	"fmt"
	"log"
	"os"
	"strings"

	"graft"
)

//go:embed model.graft
var modelFile []byte

func main() {
	log.SetFlags(0)
	model, err := graft.LoadBytes(modelFile)
	if err != nil {
		log.Fatal(err)
	}
	defer model.Close()

	lines := bufio.NewScanner(os.Stdin)
	for number := 1; lines.Scan(); number++ {
		var words []string
		if tree, err := model.Parse(context.Background(), lines.Text()); err != nil {
			log.Printf("line %d: %v", number, err)
		} else {
			for _, token := range tree.Tokens {
				words = append(words, token.Text+"/"+token.Tag)
			}
		}
		fmt.Println(strings.Join(words, " "))
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}
