"""What every model is asked. All get the same requests, so that their scores pair up."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from psalm_gate.digests import digest_of
from psalm_gate.policy.schema import GenerationSettings
from psalm_gate.records import Prompt


@dataclass(frozen=True)
class Request:
    prompt: Prompt
    sample: int
    seed: int


def requests_for(prompts: Sequence[Prompt], settings: GenerationSettings) -> list[Request]:
    """A row that repeats an earlier prompt and source goes on with its sample numbers, and so gets new draws."""
    repeats: Counter[tuple[str, str]] = Counter()
    requests = []
    for prompt in prompts:
        first = repeats[prompt.prompt, prompt.source] * settings.samples
        repeats[prompt.prompt, prompt.source] += 1
        for sample in range(first, first + settings.samples):
            seed = int(digest_of([settings.seed, prompt.prompt, sample])[-15:], 16)
            requests.append(Request(prompt, sample, seed))
    return requests
