"""How the tokeniser and the sentence splitter agree with the people who cut the English Web Treebank."""

import json
import tempfile
from collections.abc import Iterable
from itertools import accumulate, pairwise
from pathlib import Path

from graft import COMMAND, Graft
from measure import measure

Span = tuple[int, int]


def spans(pieces: Iterable[str]) -> set[Span]:
    """Where each piece is among the characters that are not spaces."""
    return set(pairwise(accumulate((len("".join(piece.split())) for piece in pieces), initial=0)))


def span_f1(gold: list[str], found: list[str]) -> float:
    return 200 * len(spans(gold) & spans(found)) / (len(gold) + len(found))


def cut(model: Path, text: str, kind: str, scratch: Path) -> list[list[str]]:
    (scratch / "text").write_text(text)
    # With a limit of one token, nothing is parsed.
    options = ["--input", kind, "--output", "json", "--set", "max-length=1"]
    measure([COMMAND, "parse", "-m", model, *options, scratch / "text"], scratch / "json")
    lines = (scratch / "json").read_bytes().splitlines()
    return [[token["text"] for token in json.loads(line)["tokens"]] for line in lines]


def compare_tokens(treebanks: Path) -> None:
    sentences, words, paragraphs = [], [], ""
    for line in (treebanks / "ewt/dev.conllu").read_text().split("\n"):
        if line.startswith("# newpar"):
            paragraphs += "\n\n"
        elif line.startswith("# text = "):
            sentences.append(line.removeprefix("# text = "))
            paragraphs += sentences[-1] + " "
        elif line.split("\t")[0].isdigit():
            words.append(line.split("\t")[1])

    print("\n| model trained on | token F1 | sentence F1 |\n| --- | --- | --- |")
    for name in ("craft/train.mrg", "ewt/train.conllu"):
        with tempfile.TemporaryDirectory() as folder:
            scratch = Path(folder)
            model, _ = Graft(["method=pcfg"]).train(treebanks / name, scratch)
            tokens = [token for line in cut(model, "\n".join(sentences), "lines", scratch) for token in line]
            found = ["".join(line) for line in cut(model, paragraphs, "text", scratch)]
        print(f"| {name} | {span_f1(words, tokens):.2f} | {span_f1(sentences, found):.2f} |")
