#!/usr/bin/env python3
"""Writes utterances with candidate situations as JSON Lines, for `graft train --method constructions`.

As in Beekhuizen et al. 2014, section 5, a verb and one of its frames are drawn by frequency, and then a filler for each
role. The distractors are drawn in the same way. The lexicon and its frequencies are made up.
"""

import argparse
import json
import random
import zlib
from dataclasses import dataclass, field

# From the most frequent down. Each word is followed by its features.
FILLERS = {
    "subject": "you person hearer; i person speaker; she person female; he person male; we person group; "
    "mummy person parent mother; daddy person parent father; baby person child",
    "object": "it thing near; them thing group; that thing far; ball thing toy round; book thing toy paper; "
    "blocks thing toy wooden; teddy thing toy soft; shoes thing clothing feet; hat thing clothing head",
    "food": "it thing near; apple thing food fruit; bread thing food baked; cheese thing food dairy",
    "drink": "it thing near; milk thing liquid dairy; juice thing liquid fruit; water thing liquid clear",
    "place": "here place near; there place far; away place gone; down place low; up place high; home place dwelling; "
    "outside place open",
    "container": "box thing container cardboard; bed thing container furniture; bath thing container wet",
    "receiver": "me person speaker; her person female; him person male; mummy person parent mother",
}
# A role is its features, the kind of its filler, and any preposition that stands for the role itself.
ROLES = {
    "agent": ("role doer volitional", "subject", ""),
    "mover": ("role doer moving", "subject", ""),
    "sensor": ("role doer aware", "subject", ""),
    "theme": ("role undergoer moved", "object", ""),
    "patient": ("role undergoer changed", "object", ""),
    "percept": ("role undergoer noticed", "object", ""),
    "food": ("role undergoer changed", "food", ""),
    "drink": ("role undergoer changed", "drink", ""),
    "goal": ("role oblique goal", "place", ""),
    "location": ("role oblique location", "place", ""),
    "inside": ("role oblique interior", "container", "in"),
    "recipient": ("role oblique recipient", "receiver", "to"),
    "partner": ("role oblique instrument", "object", "with"),
}
# Each verb's features and frames. The first role comes before the verb.
VERBS = {
    "go": ("move leave", ["mover goal", "mover"]),
    "put": ("cause move set", ["agent theme goal", "agent theme inside"]),
    "get": ("cause possess obtain", ["agent theme"]),
    "see": ("perceive visual", ["sensor percept"]),
    "want": ("feel desire", ["sensor percept"]),
    "come": ("move approach", ["mover goal", "mover"]),
    "take": ("cause move grasp", ["agent theme", "agent theme goal"]),
    "make": ("cause create", ["agent patient"]),
    "eat": ("consume solid", ["agent food", "agent"]),
    "give": ("cause possess transfer", ["agent theme recipient"]),
    "play": ("amuse", ["agent partner", "agent"]),
    "sit": ("rest seated", ["agent location", "agent inside"]),
    "drink": ("consume fluid", ["agent drink"]),
    "fall": ("move drop", ["mover", "mover goal"]),
}


@dataclass
class Node:
    features: list[str]
    children: list["Node"] = field(default_factory=list)


def by_rank(choices: list[str], chance: random.Random) -> str:
    return chance.choices(choices, [1 / (rank + 2) for rank in range(len(choices))])[0]


def draw(chance: random.Random) -> tuple[str, Node]:
    verb = by_rank(list(VERBS), chance)
    features, frames = VERBS[verb]
    event = Node(["event", *features.split()])
    phrases = []
    for role in by_rank(frames, chance).split():
        role_features, kind, preposition = ROLES[role]
        word, *filler = by_rank(FILLERS[kind].split(";"), chance).split()
        event.children.append(Node(role_features.split(), [Node(["entity", *filler])]))
        phrases.append(f"{preposition} {word}".strip())
    return " ".join([phrases[0], verb, *phrases[1:]]), event


def is_held_out(utterance: str) -> bool:
    return zlib.crc32(utterance.encode()) % 8 == 0


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--items", type=int, default=2000)
    arguments.add_argument("--distractors", type=int, default=1)
    arguments.add_argument("--seed", type=int, default=1)
    arguments.add_argument("--unseen", action="store_true", help="write the situations that are otherwise held out")
    options = arguments.parse_args()
    chance = random.Random(options.seed)
    for _ in range(options.items):
        drawn: dict[str, Node] = {}
        while len(drawn) <= options.distractors:
            utterance, situation = draw(chance)
            if is_held_out(utterance) == options.unseen:
                drawn[utterance] = situation
        meant = chance.randrange(len(drawn))
        print(
            json.dumps({"text": list(drawn)[meant], "situations": list(drawn.values()), "meant": meant}, default=vars)
        )


if __name__ == "__main__":
    main()
