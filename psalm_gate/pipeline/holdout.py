"""Dividing a prompt set into a part that picks an epoch and a part that decides."""

from collections import defaultdict
from collections.abc import Sequence

from psalm_gate.digests import digest_of
from psalm_gate.records import Prompt


def divide(prompts: Sequence[Prompt], share: float) -> tuple[list[Prompt], list[Prompt]]:
    """About `share` of each work's passages, and the rest.

    Trying epochs until one passes would pass a poor one by luck, so the deciding check gets passages that the
    choice never saw. The division depends on the texts alone, and leaves every work some passage to decide on.
    """
    works: defaultdict[tuple[str, str | None], set[str]] = defaultdict(set)
    for prompt in prompts:
        works[prompt.split, prompt.work].add(prompt.source)
    screened = {
        source
        for sources in works.values()
        for source in sorted(sources, key=digest_of)[: min(round(share * len(sources)), len(sources) - 1)]
    }
    return [one for one in prompts if one.source in screened], [one for one in prompts if one.source not in screened]
