"""The other parsers: where they come from, and how each trains and parses on one thread."""

import os
import sys
from abc import ABC, abstractmethod
from pathlib import Path

from cache import cache_folder, digest, keep
from graft import DRIVERS
from measure import BenchError, Command, Cost, measure

# The serial collector keeps the JVM on one thread, as Graft is.
JAVA = ["java", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"]


def find_jar(artifact: str, variable: str) -> Path:
    if given := os.environ.get(variable):
        if not Path(given).is_file():
            raise BenchError(f"{variable} names no file: {given}")
        return Path(given)
    _, name, version = artifact.split(":")
    jar = cache_folder() / f"{name}-{version}.jar"
    if not jar.exists():
        measure(["mvn", "-q", "dependency:copy", f"-Dartifact={artifact}", f"-DoutputDirectory={jar.parent}"])
    return jar


class Peer(ABC):
    """A parser whose training is so slow that its model, and what that cost, are kept between runs."""

    def __init__(self, name: str, program: Path, rounds: int, retrain: bool) -> None:
        self.name = name
        self.program = program
        self.rounds = rounds
        self.retrain = retrain

    @abstractmethod
    def train_into(self, treebank: Path, folder: Path) -> Cost: ...

    @abstractmethod
    def parse_command(self, model: Path) -> Command: ...

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]:
        name = f"{digest(self.program, treebank)}-{self.rounds}"
        return keep(name, lambda fresh: self.train_into(treebank, fresh), scratch, self.retrain)


class Berkeley(Peer):
    def __init__(self, cycles: int, retrain: bool) -> None:
        super().__init__("Berkeley", find_jar("edu.berkeley.nlp:berkeleyparser:r32", "BERKELEY_JAR"), cycles, retrain)

    def java(self, main_class: str) -> Command:
        return [*JAVA, "-cp", self.program, f"edu.berkeley.nlp.PCFGLA.{main_class}"]

    def train_into(self, treebank: Path, folder: Path) -> Cost:
        options = ["-treebank", "SINGLEFILE", "-SMcycles", str(self.rounds)]
        cost = measure([*self.java("GrammarTrainer"), *options, "-path", treebank, "-out", folder / "grammar"])
        for stage in folder.glob("grammar?*"):
            stage.unlink()
        return cost

    def parse_command(self, model: Path) -> Command:
        return [*self.java("BerkeleyParser"), "-maxLength", "400", "-gr", model / "grammar"]


class CoreNlp(Peer):
    """The greedy shift-reduce parser, trained on its own tagger's tags. It averages the models that do best on dev."""

    TAGGER_FEATURES = "left3words,naacl2003unknowns,wordshapes(-1,1)"

    def __init__(self, iterations: int, retrain: bool) -> None:
        jar = find_jar("edu.stanford.nlp:stanford-corenlp:4.5.10", "CORENLP_JAR")
        super().__init__("CoreNLP", jar, iterations, retrain)
        classes = cache_folder() / "classes"
        measure(["javac", "-Xlint:all,-path", "-Werror", "-cp", jar, "-d", classes, DRIVERS / "CoreNlp.java"])
        self.java: Command = [*JAVA, "-cp", f"{jar}{os.pathsep}{classes}"]

    def train_into(self, treebank: Path, folder: Path) -> Cost:
        tagger = folder / "tagger"
        tagging = measure(
            [
                *(*self.java, "edu.stanford.nlp.tagger.maxent.MaxentTagger", "-model", tagger),
                *("-trainFile", f"format=TREES,{treebank}", "-arch", self.TAGGER_FEATURES),
                *("-search", "qn", "-learnClosedClassTags", "true", "-encoding", "UTF-8"),
            ]
        )
        parsing = measure(
            [
                *(*self.java, "edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser", "-tlpp", "CoreNlp$Params"),
                *("-trainTreebank", treebank, "-serializedPath", folder / "parser.ser.gz"),
                *("-preTag", "-taggerSerializedFile", tagger, "-trainingThreads", "1", "-randomSeed", "1"),
                *("-trainingIterations", str(self.rounds), "-devTreebank", treebank.with_name("dev.mrg")),
            ]
        )
        return tagging + parsing

    def parse_command(self, model: Path) -> Command:
        return [*self.java, "CoreNlp", model / "tagger", model / "parser.ser.gz"]


class UdPipe(Peer):
    """UDPipe 1's parser, from its makers' Python package."""

    VERSION = "1.4.0.1"

    def __init__(self, retrain: bool) -> None:
        self.environment = cache_folder() / f"udpipe-{self.VERSION}"
        native = "lib/*/site-packages/ufal/**/*udpipe*.so"
        if not any(self.environment.glob(native)):
            measure([sys.executable, "-m", "venv", self.environment])
            measure([self.environment / "bin/pip", "install", f"ufal.udpipe=={self.VERSION}"])
        super().__init__("UDPipe", next(self.environment.glob(native)), 10, retrain)

    def driver(self, action: str) -> Command:
        return [self.environment / "bin/python", DRIVERS / "run_udpipe.py", action]

    def train_into(self, treebank: Path, folder: Path) -> Cost:
        return measure([*self.driver("train"), treebank, folder / "model"])

    def parse_command(self, model: Path) -> Command:
        return [*self.driver("parse"), model / "model"]
