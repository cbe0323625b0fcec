"""The four content evaluators, from how far the target follows the source's meanings. Names hardly count."""

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from psalm_gate.models.embeddings import Embedder
from psalm_gate.scoring.judges.embedded.signals import Signal
from psalm_gate.scoring.meaning.alignment import Order, aligned_share
from psalm_gate.scoring.meaning.reading import Reading, read

_EVENTS = {
    "plot_structure": {"events_and_causality": Order.SENTENCES, "architecture": Order.WHOLE},
    "scene_sequence": {
        "identity_and_content": Order.PHRASES,
        "internal_structure": Order.SENTENCES,
        "sequence": Order.WHOLE,
    },
}
_ORDERS = {
    Order.PHRASES: "phrase by phrase, in any order",
    Order.SENTENCES: "in runs of a sentence or more",
    Order.WHOLE: "in one order from start to end",
}

_DETAILS = {
    "character": {
        "identity_and_traits": "face, hair, eyes, clothes, tall, old, young, proud, gentle, clever, rude, man, woman",
        "relationships": "mother, father, sister, brother, wife, husband, friend, servant, love, trust, quarrel",
        "background_and_motivation": "childhood, once, years ago, lost, died, guilt, wants, hopes, fears, because",
        "expression_and_behaviour": "habit, always, never, speaks, says, laughs, whispers, hands, frightened, angry",
    },
    "world_building": {
        "geography": "city, village, house, street, river, sea, island, mountain, valley, forest, desert, north",
        "rules_and_systems": "magic, machine, power, law, rule, must, forbidden, cost, pay, whoever, cannot",
        "culture_and_society": "custom, marriage, priest, king, council, guild, rank, people, family, festival",
        "history_and_time": "centuries ago, years, ancient, war, founded, calendar, season, winter, since",
        "material_and_sensory_detail": "smell, taste, sound, colour, light, wood, stone, iron, cloth, food, animals",
    },
}
"""For each sub-dimension, words near which a text is taken to speak of it."""

_CUE_COSINE = 0.35
_AROUND_CUE_WORDS = 11
_ELSEWHERE_WEIGHT = 0.1


def content_signals(model: Embedder, evaluator: str, source: str, target: str) -> dict[str, Signal]:
    ours, theirs = read(model, source), read(model, target)
    if evaluator in _EVENTS:
        return {name: _events(ours, theirs, order) for name, order in _EVENTS[evaluator].items()}
    found = {name: _details(ours, theirs, read(model, cues)) for name, cues in _DETAILS[evaluator].items()}
    return {name: signal for name, signal in found.items() if signal}


def _events(source: Reading, target: Reading, order: Order) -> Signal:
    share = aligned_share(source, target, source.weights(), order)
    reasoning = f"Aligned share {share:.2f}: the target following the source {_ORDERS[order]}."
    return Signal("phrases" if order is Order.PHRASES else "sentences", share, reasoning)


def _details(source: Reading, target: Reading, cues: Reading) -> Signal | None:
    """None if the source says nothing of the kind."""
    nearness = source.cosines(cues).max(axis=1) if source else np.zeros(1)
    if nearness.max() < _CUE_COSINE:
        return None
    around = uniform_filter1d(maximum_filter1d(nearness, 3), _AROUND_CUE_WORDS)
    focus = np.where(around >= np.median(around), 1, _ELSEWHERE_WEIGHT)
    share = aligned_share(source, target, source.weights() * focus, Order.PHRASES)
    nearest = ", ".join(dict.fromkeys(source.words[place] for place in np.argsort(-nearness)[:4]))
    reasoning = (
        f"Aligned share {share:.2f}: the target following, {_ORDERS[Order.PHRASES]}, the half of the source "
        f"nearest to this subject (around: {nearest})."
    )
    return Signal("phrases", share, reasoning)
