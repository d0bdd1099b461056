import shutil

import pytest
from support import DIST, MODEL, ROOT, VERSION, run

MODULE = ROOT / "bindings/go"
TAGGED = "Owls/NNS hunt/VBP ./.\n"


@pytest.fixture
def example(tmp_path, env):
    """The example, in an empty folder beside the module from dist/."""
    shutil.unpack_archive(DIST / f"graft-go-{VERSION}.tar.gz", tmp_path)
    folder = shutil.copytree(ROOT / "examples/go", tmp_path / "example")
    shutil.copy(MODEL, folder / "model.graft")
    run("go", "mod", "edit", "-replace", f"graft=../graft-go-{VERSION}", cwd=folder, env=env)
    return folder


def test_its_own_tests_pass_under_vet_and_the_race_detector(env):
    run("go", "vet", "./...", cwd=MODULE, env=env)
    assert run("go", "test", "-race", "-count=1", ".", cwd=MODULE, env=env).stdout.startswith("ok")


def test_the_generated_half_is_current(tmp_path):
    if "Version 4.1.0" not in run("swig", "-version").stdout:
        pytest.skip("another SWIG writes other code")
    run(MODULE / "internal/native/generate", tmp_path)
    for name in ("native.go", "wrap.c"):
        assert (tmp_path / name).read_text() == (MODULE / "internal/native" / name).read_text()


def test_the_example_builds_from_a_vendor_folder_and_embeds_its_model(example, env):
    run("go", "mod", "vendor", cwd=example, env=env)
    shutil.rmtree(example.parent / f"graft-go-{VERSION}")
    run("go", "vet", cwd=example, env=env)
    run("go", "build", cwd=example, env=env)
    (example / "model.graft").unlink()
    done = run(example / "tag", stdin="ha " * 5000 + "\nOwls hunt.", env=env)
    assert done.stdout == "\n" + TAGGED and done.stderr.startswith("line 1: graft: ")


def test_without_cgo_the_compiler_says_what_is_needed(example, env):
    # A failed build exits with 2 in Debian 12's Go, and with 1 in later ones.
    assert "graft needs cgo" in run("sh", "-c", "! go build", cwd=example, env={**env, "CGO_ENABLED": "0"}).stderr


def test_it_installs_from_a_git_url(example, git_url, env, tmp_path):
    # Go wants a host name, which git is told to read as the local repository. It may use no other protocol.
    env = {**env, "GOPROXY": "direct", "GOPRIVATE": "*", "GOMODCACHE": str(tmp_path / "cache")}
    settings = [(f"url.{git_url}.insteadOf", f"https://git.invalid/{name}") for name in ("graft.git", "graft")]
    settings += [("protocol.allow", "never"), ("protocol.file.allow", "always")]
    env |= {"GOFLAGS": "-buildvcs=false -modcacherw", "GIT_CONFIG_COUNT": str(len(settings))}
    for index, (key, value) in enumerate(settings):
        env |= {f"GIT_CONFIG_KEY_{index}": key, f"GIT_CONFIG_VALUE_{index}": value}
    run("go", "mod", "edit", "-replace", "graft=git.invalid/graft.git/bindings/go@main", cwd=example, env=env)
    run("go", "mod", "tidy", cwd=example, env=env)
    assert run("go", "run", ".", cwd=example, env=env, stdin="Owls hunt.").stdout == TAGGED
