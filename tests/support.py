import json
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("GRAFT_BUILD", ROOT / "build" / "release"))
GRAFT = BUILD / "bin" / "graft"
SAMPLES = ROOT / "examples" / "treebank"
MODEL = BUILD / "share" / "graft" / "sample.graft"
INPUTS = ROOT / "tests" / "fuzz" / "inputs"
DIST = ROOT / "dist"
VERSION = re.search(r"project\(graft VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]
JAR = DIST / f"graft-{VERSION}.jar"
SANITISED = "sanitize" in os.environ.get("CFLAGS", "")
OWLS = "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt)) (. .)))"
HOSTILE_WORDS = ["<script>document.title='hit'</script>", "</svg><img/src=x>", "&amp;", "\\input{x}", "]]>"]
HOSTILE_TREE = "(S " + " ".join(f"(<b> {word})" for word in HOSTILE_WORDS) + ")"


def run(*command, stdin="", status=0, **options):
    data = stdin if isinstance(stdin, bytes) else stdin.encode()
    done = subprocess.run([str(word) for word in command], input=data, capture_output=True, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert done.returncode == status, done.stdout[-4000:] + done.stderr[-4000:]
    return done


def graft(*arguments, **options):
    return run(GRAFT, *arguments, **options)


def make_repository(path, files):
    for name, source in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(source)
    run("git", "init", "-q", path)
    run("git", "-C", path, "add", ".")
    run("git", "-C", path, "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "Add trees")
    return path.as_uri()


def make_debian_root(folder, *flags):
    mirror = run("apt-get", "indextargets", "--format", "$(REPO_URI)", "Codename: bookworm").stdout.split()[0]
    run("debootstrap", "--variant=minbase", *flags, "bookworm", folder, mirror)


def settings(text):
    return [word for setting in text.split() for word in ("--set", setting)]


def graft_json(*arguments, **options):
    return json.loads(graft(*arguments, **options).stdout)


def nodes_of(node):
    return [node, *(below for child in node["children"] for below in nodes_of(child))]


def situations(*flags):
    return run(sys.executable, ROOT / "examples/situations.py", *flags).stdout
