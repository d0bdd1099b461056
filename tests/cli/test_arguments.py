"""Calls every function that graft.h declares: first as it should be, and then with each argument wrong."""

import ctypes
import re
import struct
from ctypes import c_char_p, c_size_t, c_void_p, pointer

import pytest
from support import BUILD, MODEL, OWLS, ROOT, SANITISED

pytestmark = pytest.mark.skipif(SANITISED, reason="Python cannot load a sanitised library")

HEADER = (ROOT / "include/graft/graft.h").read_text()
FUNCTIONS = {
    name: [re.fullmatch(r"\s*(.*?)\s*(\w+)", parameter, re.S).groups() for parameter in parameters.split(",")]
    for name, parameters in re.findall(r"GRAFT_API graft_status (graft_\w+)\((.*?)\);", HEADER, re.S)
    if name != "graft_error_status"
}
MAY_BE_NULL = {
    ("const graft_options*", "options"),
    ("const graft_monitor*", "monitor"),
    ("const graft_corpus*", "dev"),
    ("const graft_corpus*", "meanings"),
    ("const char*", "name"),
    ("const char*", "label"),
    ("const char**", "relations"),
    *(("size_t*", name) for name in ("children", "tokens", "heads")),
    ("const size_t*", "lengths"),
    ("graft_error**", "error"),
    ("graft_error**", "sentence_errors"),
    ("void*", "user_data"),
    *(("size_t*", name) for name in ("length", "begin", "end", "line", "offset", "fragment", "subsymbol", "rows")),
    ("graft_column_type*", "type"),
    ("const void**", "values"),
    ("const int32_t**", "starts"),
}
INVALID_ARGUMENT, INVALID_OPTION = 1, 2
IGNORE_OUTPUT = ctypes.CFUNCTYPE(ctypes.c_int, c_void_p, c_void_p, c_size_t)(lambda *_: 0)


def good_arguments(library, function, folder):
    def make(name, *arguments):
        handle = c_void_p()
        assert getattr(library, f"graft_{name}")(*arguments, pointer(handle), None) == 0
        return handle

    text = MODEL.read_bytes() if function == "graft_model_load_bytes" else OWLS.encode()
    if function.endswith("_packed"):
        text = struct.pack("<ii", 0, 10) + b"Owls hunt."
    (folder / "file").write_bytes(MODEL.read_bytes() if function == "graft_model_load" else text)
    options, corpus, model = make("options_new"), make("corpus_new"), make("model_load", bytes(MODEL))
    for key, value in ((b"derivation", b"true"), (b"method", b"pcfg")):
        library.graft_options_set(options, key, value, None)
    library.graft_corpus_read_bytes(corpus, OWLS.encode(), c_size_t(len(OWLS)), None, None, None, None)
    sentence = make("sentence_from_text", b"Owls hunt.", c_size_t(10))
    parse = make("model_parse", model, sentence, options, None)
    tree = make("parse_tree", parse, c_size_t(0))
    handles = {
        "buffer": make("tree_write", tree, b"ptb"),
        "columns": make("corpus_export", corpus, c_size_t(0), c_size_t(1), b"node.label", 0),
        "corpus": corpus,
        "model": model,
        "monitor": make("monitor_new"),
        "options": options,
        "parse": parse,
        "reader": make("reader_new", model, None, None),
        "report": make("evaluate", corpus, corpus, None, None),
        "sentence": sentence,
        "tree": tree,
    }
    inputs = {
        "key": b"seed",
        "value": b"1",
        "name": b"name",
        "format": b"svg" if function.endswith("draw") else b"json",
        "names": b"tree.ptb",
        "pattern": b"NP",
        "label": b"NP",
        "end": c_size_t(1),
        "path": b"f1" if function == "graft_report_number" else bytes(folder / "file"),
        "text": text,
        "bytes": text,
        "length": c_size_t(len(text)),
        "count": c_size_t(1),
        "models": pointer(model),
        "sentences": pointer(sentence),
        "tokens": pointer(c_char_p(b"a")),
        "tags": pointer(c_char_p(b"DT")),
        "lengths": pointer(c_size_t(1)),
        "paths": pointer(c_char_p(bytes(folder / "file"))),
        "output": IGNORE_OUTPUT,
    }
    for kind, name in FUNCTIONS[function]:
        if name == "meanings":
            yield None
        elif handle := re.fullmatch(r"(?:const )?graft_(\w+)\*", kind):
            yield handles.get(handle[1], pointer(c_size_t()))
        elif kind.endswith("**") or kind in ("size_t*", "double*"):
            yield pointer(c_void_p()) if kind == "graft_error**" else ctypes.cast((c_void_p * 64)(), c_void_p)
        else:
            yield inputs.get(name, c_size_t(0))


@pytest.mark.parametrize("function", FUNCTIONS)
def test_each_wrong_argument_is_an_error_with_a_message(function, tmp_path):
    library = ctypes.CDLL(str(BUILD / "lib" / "libgraft.so"))
    library.graft_error_message.restype = c_char_p
    call = getattr(library, function)
    good = list(good_arguments(library, function, tmp_path))
    for index, (kind, name) in enumerate(FUNCTIONS[function]):
        if (kind, name) in MAY_BE_NULL or name == "callback":
            continue
        wrong = [None] if kind.endswith(("*", "callback")) else [c_size_t(2**64 - 1)]
        wrong += [b"no such thing"] if name in ("key", "value", "format", "names") and kind == "const char*" else []
        wrong += [pointer(c_void_p())] if name in ("models", "sentences", "tokens", "paths") else []
        for argument in wrong:
            assert call(*good[:index], argument, *good[index + 1 :]) in (INVALID_ARGUMENT, INVALID_OPTION), name
            if function != "graft_monitor_cancel":
                assert library.graft_error_message(good[-1].contents).decode().strip(), name
    assert call(*good) == 0


def test_each_column_that_the_header_lists_has_its_type(tmp_path):
    library = ctypes.CDLL(str(BUILD / "lib" / "libgraft.so"))
    types = ["integer", "real", "text"]  # as graft_column_type
    listed = dict(re.findall(rf"^ \*   (\w+\.\w+) +({'|'.join(types)})", HEADER, re.M))
    assert set(listed) == set(re.findall(r'\{"(\w+\.\w+)",', (ROOT / "capi/column_table.cc").read_text()))
    corpus, first, count, _, unit, *_ = good_arguments(library, "graft_corpus_export", tmp_path)
    names, columns, found = " ".join(listed).encode(), c_void_p(), ctypes.c_int()
    assert library.graft_corpus_export(corpus, first, count, names, unit, pointer(columns), None) == 0
    for index, (name, kind) in enumerate(listed.items()):
        assert library.graft_columns_get(columns, c_size_t(index), pointer(found), None, None, None, None) == 0
        assert types[found.value] == kind, name


def test_null_may_be_freed():
    library = ctypes.CDLL(str(BUILD / "lib" / "libgraft.so"))
    for function in re.findall(r"GRAFT_API void (graft_\w+_free)", HEADER):
        getattr(library, function)(None)
    assert library.graft_error_status(None) == INVALID_ARGUMENT
