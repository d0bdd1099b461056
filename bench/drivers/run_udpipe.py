"""Trains or runs UDPipe's parser alone, with its default settings and the file's own tags."""

import sys
from pathlib import Path

from ufal import udpipe  # type: ignore[import-not-found]


def train(treebank: Path, model: Path) -> None:
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(treebank.read_text())
    sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
    while reader.nextSentence(sentence := udpipe.Sentence(), error):
        sentences.push_back(sentence)
    trained = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), "none", "none", "", error)
    if error.occurred():
        sys.exit(error.message)
    model.write_bytes(trained)


def parse(model: Path, sentences: Path) -> None:
    loaded = udpipe.Model.load(str(model))
    pipeline = udpipe.Pipeline(loaded, "conllu", udpipe.Pipeline.NONE, udpipe.Pipeline.DEFAULT, "conllu")
    sys.stdout.write(pipeline.process(sentences.read_text()))


if __name__ == "__main__":
    {"train": train, "parse": parse}[sys.argv[1]](*map(Path, sys.argv[2:]))
