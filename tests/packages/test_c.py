import os

import pytest
from support import DIST, MODEL, OWLS, ROOT, VERSION, graft, run


def run_example(prefix, folder):
    run("cmake", "-G", "Ninja", "-S", ROOT / "examples/c", "-B", folder, f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", folder)
    return run(folder / "phrases", MODEL, "Owls hunt.").stdout


def test_the_archive_uses_the_libraries_that_it_carries(prefix, tmp_path):
    assert OWLS in run_example(prefix, tmp_path)
    assert run(prefix / "bin/graft", "parse", stdin="Owls hunt.").stdout == OWLS + "\n"
    for line in run("ldd", prefix / "bin/graft").stdout.splitlines():
        assert str(prefix) in line or line.split()[0].startswith(("linux-", "/", "libc.", "libm.", "libgcc", "libstdc"))


def test_the_debian_package_names_its_dependencies(tmp_path):
    package = next(DIST.glob(f"graft_{VERSION}_*.deb"))
    assert "libcapnp" in run("dpkg-deb", "--field", package, "Depends").stdout
    run("dpkg-deb", "--extract", package, tmp_path / "root")
    assert OWLS in run_example(tmp_path / "root/usr", tmp_path / "build")


def test_a_host_with_decimal_commas_reads_and_writes_the_same_numbers(env, tmp_path):
    run("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    flags = run("pkg-config", "--cflags", "--libs", "graft", env=env).stdout.split()
    run("c++", "-std=c++17", ROOT / "tests/packages/locale_host.cc", *flags, "-o", tmp_path / "host")
    lines = run(tmp_path / "host", MODEL, env={**env, "LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}).stdout
    parse = graft("parse", "--set", "pruning=0.5", "--output", "json", stdin="Owls hunt.").stdout
    assert lines == "0,5\n" + parse + graft("inspect", "--set", "typical-words=0", MODEL).stdout


@pytest.mark.slow
def test_it_installs_from_a_git_url(git_url, tmp_path):
    run("git", "clone", "-q", git_url, tmp_path / "clone")
    run(tmp_path / "clone/scripts/build")
    run("cmake", "--install", tmp_path / "clone/build/release", "--prefix", tmp_path / "prefix")
    os.rename(tmp_path / "clone", tmp_path / "gone")
    assert OWLS in run_example(tmp_path / "prefix", tmp_path / "build")
