"""What comes after the tree: confidence, constraints and queries."""

import json
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from graft import ROOT, Graft, facts, output
from measure import measure
from peers import JAVA, CoreNlp
from tables import print_cells, print_header

Span = tuple[int, int, str]


def nodes_under(node: Any) -> Iterator[Any]:
    for child in node["children"]:
        yield child
        yield from nodes_under(child)


def span_of(node: Any) -> Span:
    return node["span"][0], node["span"][1], node["label"]


def calibration_error(judged: list[tuple[float, bool]]) -> float:
    """Over ten bins of equal width."""
    gaps = [0.0] * 10
    for confidence, is_right in judged:
        gaps[min(int(confidence * 10), 9)] += confidence - is_right
    return sum(map(abs, gaps)) / len(judged)


def compare_uses(graft: Graft, treebank: Path) -> None:
    gold = [
        json.loads(line) for line in output("convert", "--output", "json", treebank.with_name("dev.mrg")).splitlines()
    ]
    with tempfile.TemporaryDirectory() as folder:
        model, _ = graft.train(treebank, Path(folder))

        def parse(required: list[list[Span]]) -> list[Any]:
            words = ([token["text"] for token in tree["tokens"]] for tree in gold)
            lines = (
                json.dumps({"tokens": tokens, "require": spans}) for tokens, spans in zip(words, required, strict=True)
            )
            (source := Path(folder, "sentences.jsonl")).write_text("\n".join(lines))
            return [
                json.loads(line)
                for line in output("parse", "-m", model, "--input", "json", "--output", "json", source).splitlines()
            ]

        judged: dict[str, list[tuple[float, bool]]] = {"phrases": [], "tags": []}
        for right, found in zip(gold, parse([[] for _ in gold]), strict=True):
            spans = set(map(span_of, nodes_under(right["tree"])))
            for node in nodes_under(found["tree"]):
                judged["phrases" if node["children"] else "tags"].append(
                    (node.get("confidence", 0), span_of(node) in spans)
                )
        print_header("confidence", "count", "expected calibration error")
        for name, nodes in judged.items():
            print_cells(name, f"{len(nodes):,}", f"{calibration_error(nodes):.3f}")

        labels = set(facts("inspect", model)["phrase_subsymbols"])
        print_header("gold spans required", "spans", "missing", "sentences that the grammar could not give")
        for name, known in (("without labels", set()), ("with labels", labels)):
            phrases = [[span_of(node) for node in nodes_under(tree["tree"]) if node["children"]] for tree in gold]
            required = [
                [(begin, end, label if label in known else "") for begin, end, label in spans] for spans in phrases
            ]
            missing = imposed = 0
            for wanted, found in zip(required, parse(required), strict=True):
                spans = set(map(span_of, nodes_under(found["tree"])))
                missing += len(set(wanted) - spans - {(begin, end, "") for begin, end, _ in spans})
                imposed += found["fallback"] == "constraints"
            print_cells(name, f"{sum(map(len, required)):,}", missing, imposed)


def compare_queries(treebanks: Path, scratch: Path) -> None:
    trees, found = treebanks / "craft/dev.mrg", scratch / "found.txt"
    tregex = [*JAVA, "-cp", str(CoreNlp(0, retrain=False).program), "edu.stanford.nlp.trees.tregex.TregexPattern"]
    print_header("pattern", "Tregex's matches", "the same subtrees")
    for pattern in (ROOT / "bench/patterns.txt").read_text().splitlines():
        measure([*tregex, "-s", "-o", pattern, trees], found)
        theirs = Counter(filter(None, found.read_text().splitlines()))
        agree = theirs == Counter(output("query", pattern, trees).splitlines())
        print_cells(f"`{pattern}`".replace("|", "\\|"), theirs.total(), "yes" if agree else "no")
