"""The construction learner."""

import pytest
from support import graft, graft_json, situations


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("constructions") / "model"
    graft("train", "--method", "constructions", "-o", path, "-", stdin=situations("--items=1000"))
    return path


@pytest.fixture(scope="module")
def unseen(tmp_path_factory):
    path = tmp_path_factory.mktemp("unseen") / "items.jsonl"
    path.write_text(situations("--items=60", "--unseen", "--seed=2"))
    return path


def test_it_finds_the_situation_that_is_meant(model, unseen):
    found = graft("parse", "-m", model, "--input", "json", "--output", "json", unseen).stdout
    assert graft_json("eval", "--json", unseen, "-", stdin=found)["identification"] > 85


def test_it_puts_new_situations_into_words(model, unseen):
    said = graft("generate", model, "--from", unseen, "--output", "json").stdout
    scores = graft_json("eval", "--json", unseen, "-", stdin=said)
    assert scores["precision"] > 80 and scores["recall"] > 60


def test_it_understands_more_as_it_goes(model):
    curve = graft_json("inspect", "--json", model)["learning_curves"]["utterance_coverage"]
    assert curve[-1] > curve[0] + 10


def test_a_bad_item_is_placed(tmp_path):
    item = '{"text": "a", "situations": [{"features": []}]}\n'
    flags = ["train", "--method", "constructions", "-o", tmp_path / "model", "-"]
    message = graft(*flags, stdin=situations("--items=2") + item, status=1).stderr
    assert ":3:" in message and "features" in message


def test_an_items_text_is_cut_as_a_sentence_to_parse_is():
    item = '{"text": "Owls\\nhunt.", "situations": [{"features": ["act"]}]}'
    assert graft("convert", "--output", "tokens", "-", stdin=item).stdout == "Owls hunt .\n"
