"""The Berkeley Parser as a peer."""

import dataclasses
import hashlib
import json
import os
from pathlib import Path

from measure import BenchError, Cost, measure

ARTIFACT = "edu.berkeley.nlp:berkeleyparser:r32"
PACKAGE = "edu.berkeley.nlp.PCFGLA"


def cache_folder() -> Path:
    base = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    folder = base / "graft" / "bench"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def find_jar() -> Path:
    if given := os.environ.get("BERKELEY_JAR"):
        if not Path(given).is_file():
            raise BenchError(f"BERKELEY_JAR names no file: {given}")
        return Path(given)
    jar = cache_folder() / "berkeleyparser-r32.jar"
    if not jar.exists():
        measure(["mvn", "-q", "dependency:copy", f"-Dartifact={ARTIFACT}", f"-DoutputDirectory={jar.parent}"])
    return jar


class Berkeley:
    name = "Berkeley"

    def __init__(self, cycles: int, retrain: bool) -> None:
        self.jar = find_jar()
        self.cycles = cycles
        self.retrain = retrain

    def java(self, main_class: str) -> list[str | Path]:
        # The serial collector keeps the JVM on one thread, as Graft is.
        return ["java", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-cp", self.jar, f"{PACKAGE}.{main_class}"]

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]:
        """Returns the grammar and what its training cost, from the cache where possible."""
        digest = hashlib.sha256(self.jar.read_bytes() + treebank.read_bytes()).hexdigest()[:16]
        grammar = cache_folder() / f"{digest}-{self.cycles}.gr"
        record = grammar.with_suffix(".json")
        if self.retrain or not (grammar.exists() and record.exists()):
            fresh = scratch / "berkeley.gr"
            options = ["-treebank", "SINGLEFILE", "-SMcycles", str(self.cycles)]
            cost = measure([*self.java("GrammarTrainer"), *options, "-path", treebank, "-out", fresh])
            grammar.write_bytes(fresh.read_bytes())
            record.write_text(json.dumps(dataclasses.asdict(cost)))
        return grammar, Cost(**json.loads(record.read_text()))

    def parse(self, model: Path, tokens: Path, output: Path) -> Cost:
        return measure([*self.java("BerkeleyParser"), "-maxLength", "400", "-gr", model, "-inputFile", tokens], output)
