import os
import shutil
import subprocess
import urllib.error
import urllib.request
import zipfile

import pytest
from support import BUILD, DIST, JAR, MODEL, OWLS, ROOT, VERSION, make_debian_root, run


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("classes")
    run("javac", "--release", "11", "-Xlint:all", "-Werror", "-d", folder, ROOT / "tests/packages/Hosts.java")
    return folder


def hosts(classes, *flags, jar=JAR, **options):
    return run("java", "-Xcheck:jni", *flags, "-cp", classes, "Hosts", jar, MODEL, **options)


def test_the_junit_suites_of_java_and_spark_pass_with_no_jni_warning(references):
    env = {**os.environ, "GRAFT_REFERENCES": ":".join(map(str, references))}
    done = run("mvn", "-B", "-f", ROOT / "bindings/pom.xml", f"-Dgraft.preset={BUILD.name}", "test", env=env)
    assert "Skipped: 0" in done.stdout and "Skipped: 1" not in done.stdout
    # The JVM writes these warnings around the test runner, which then keeps them in a file.
    kept = "".join(path.read_text() for path in (ROOT / "bindings/java/target/surefire-reports").glob("*.dumpstream"))
    assert "in native method" not in done.stdout + kept and "JNI local refs" not in done.stdout + kept


def test_the_jar_is_a_module_with_sources_and_javadoc_that_hide_swig():
    assert run("jar", "--describe-module", "--file", JAR).stdout.startswith(f"graft@{VERSION}")
    assert "graft/Model.java" in zipfile.ZipFile(DIST / f"graft-{VERSION}-sources.jar").namelist()
    pages = " ".join(zipfile.ZipFile(DIST / f"graft-{VERSION}-javadoc.jar").namelist())
    assert "Model.html" in pages and "Api" not in pages and "SWIG" not in pages


def test_two_class_loaders_load_it_and_leave_no_file(classes, tmp_path):
    done = hosts(classes, f"-Djava.io.tmpdir={tmp_path}")
    assert (done.stdout, done.stderr) == (f"{OWLS}\n" * 3, "")
    assert list(tmp_path.iterdir()) == []


def test_an_unwritable_temporary_folder_is_passed_over_unless_it_was_chosen(classes):
    assert OWLS in hosts(classes, "-Djava.io.tmpdir=/proc").stdout
    failure = hosts(classes, "-Dgraft.native.dir=/proc", status=1).stderr
    assert "cannot load Graft's native library: /proc: java.nio.file." in failure


def test_a_property_names_the_library(classes, tmp_path):
    zipfile.ZipFile(JAR).extractall(tmp_path)
    library = next(tmp_path.rglob("libgraft_jni.so"))
    done = hosts(classes, f"-Dgraft.native.library={library}", "-Dgraft.native.dir=/proc", status=1)
    assert done.stdout == f"{OWLS}\n" and "already loaded in another classloader" in done.stderr


def test_the_example_service_is_one_jar(tmp_path):
    run(ROOT / "examples/java/build", JAR, MODEL, cwd=tmp_path)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(["java", "-jar", "service.jar", "0"], cwd=tmp_path, stdout=subprocess.PIPE) as service:
        try:
            url = service.stdout.readline().decode().strip()
            with pytest.raises(urllib.error.HTTPError, match="422"):
                direct.open(url, b"ha " * 5000)
            assert direct.open(url, b"Owls hunt.").read().decode() == f"{OWLS}\n"
        finally:
            service.kill()


@pytest.mark.slow
def test_it_builds_from_a_git_url(git_url, classes, tmp_path):
    run("git", "clone", "-q", git_url, tmp_path)
    run("mvn", "-B", "-q", "-f", tmp_path / "bindings/java", "-DskipTests", "package")
    assert OWLS in hosts(classes, jar=tmp_path / "bindings/java/target" / JAR.name).stdout


@pytest.mark.slow
def test_the_jar_needs_only_a_jre_and_the_c_archive_needs_nothing(classes, prefix, tmp_path):
    make_debian_root(tmp_path, "--include=openjdk-17-jre-headless")
    assert not list(tmp_path.rglob("libcapnp*"))
    for file in (JAR, MODEL, classes / "Hosts.class"):
        shutil.copy(file, tmp_path)
    # Without /proc, the launcher cannot find its own library.
    jre = "/" / next(tmp_path.glob("usr/lib/jvm/java-17-*")).relative_to(tmp_path)
    java = ["env", f"LD_LIBRARY_PATH={jre}/lib", jre / "bin/java"]
    assert OWLS in run("chroot", tmp_path, *java, "Hosts", JAR.name, MODEL.name).stdout
    shutil.copytree(prefix, tmp_path / "graft", symlinks=True)
    command = ["env", "LD_LIBRARY_PATH=/graft/lib:/graft/lib/graft", "/graft/bin/graft", "parse", "-m", MODEL.name]
    assert OWLS in run("chroot", tmp_path, *command, stdin="Owls hunt.").stdout
