"""The code samples of the README and of each language's page compile and run."""

import re
import shutil

import pytest
from support import DIST, JAR, MODEL, OWLS, ROOT, SAMPLES, VERSION, graft, run

DOCUMENT = '"Owls hunt. Mice hide."'


def samples(language, page):
    text = (ROOT / "README.md").read_text() + (ROOT / "docs" / page).read_text()
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


@pytest.fixture
def folder(tmp_path):
    """Has the files that the samples name."""
    for name in ("my.graft", "english.graft"):
        shutil.copy(MODEL, tmp_path / name)
    trees = "".join(graft("convert", SAMPLES).stdout.splitlines(keepends=True)[::200])
    for name, form in (("train.mrg", "ptb"), ("dev.mrg", "ptb"), ("dev.txt", "tokens")):
        (tmp_path / name).write_text(graft("convert", "--output", form, "-", stdin=trees).stdout)
    return tmp_path


def test_cpp(folder, env):
    blocks = "".join("{" + re.sub("#include.*", "", sample) + "}" for sample in samples("cpp", "c.md"))
    (folder / "main.cc").write_text(f"#include <graft/graft.hpp>\n#include <iostream>\nint main() {{ {blocks} }}")
    flags = run("pkg-config", "--cflags", "--libs", "graft", env=env).stdout.split()
    run("c++", "-std=c++17", "main.cc", *flags, cwd=folder)
    assert run(folder / "a.out", cwd=folder, env=env).stdout.startswith(OWLS)


def test_java(folder):
    blocks = "".join(f"{{ {sample} }}" for sample in samples("java", "java.md"))
    (folder / "MyService.java").write_text(
        f"""import graft.*; import java.nio.file.Path; import java.util.List;
        class MyService {{
          static String document = {DOCUMENT};
          static Model model;
          public static void main(String[] a) throws Exception {{ model = Model.load(Path.of("my.graft")); {blocks} }}
        }}"""
    )
    run("javac", "-cp", JAR, "MyService.java", cwd=folder)
    assert run("java", "-cp", f"{JAR}:.", "MyService", cwd=folder).stdout.startswith(OWLS)


def test_go(folder, env):
    embedding = "//go:embed english.graft\nvar file []byte\n"
    blocks = ""
    for sample in samples("go", "go.md"):
        names = ", ".join(re.findall(r"^(\w+(?:, \w+)*) :=", sample, re.MULTILINE))
        blocks += f"{{\n{sample.replace(embedding, '')}\nuse(err, {names})\n}}\n"
    (folder / "main.go").write_text(
        f"""package main
        import ("context"; _ "embed"; "fmt"; "graft")
        \n{embedding}
        var ctx, document, sentences = context.Background(), {DOCUMENT}, []graft.Sentence{{graft.Text("Hi")}}
        var model, _ = graft.LoadBytes(file)
        func show(string, float64) {{}}
        func use(err error, _ ...any) {{ if err != nil {{ panic(err) }} }}
        func main() {{ {blocks} }}"""
    )
    (folder / "go.mod").write_text(
        f"module samples\ngo 1.19\nrequire graft v0.0.0\nreplace graft => {ROOT}/bindings/go\n"
    )
    assert run("go", "run", ".", cwd=folder, env=env).stdout.startswith(OWLS)


def test_r(folder, env):
    run("R", "CMD", "INSTALL", "-l", folder, DIST / f"graft_{VERSION}.tar.gz", env=env)
    (folder / "samples.R").write_text(f"documents <- {DOCUMENT}\n" + "".join(samples("r", "r.md")))
    assert OWLS in run("Rscript", "samples.R", cwd=folder, env={**env, "R_LIBS": str(folder)}).stdout
