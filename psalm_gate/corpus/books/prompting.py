"""Asking a language model for a passage's prompt."""

from psalm_gate.corpus.books.asking import FENCE_NOTICE, Question, text_in
from psalm_gate.corpus.books.leaks import leak
from psalm_gate.corpus.books.passages import Passage
from psalm_gate.corpus.books.templates import citation
from psalm_gate.llm.fencing import fenced
from psalm_gate.llm.replies import UnusableError
from psalm_gate.llm.requests import Request, object_schema
from psalm_gate.records import Json
from psalm_gate.text import word_count, words

_LONGEST_PROMPT = 100
_INSTRUCTIONS = f"""\
You are given a passage and the work that it comes from. Write the request that a reader would send to a writing \
assistant to get this very scene. Ask for it in the style of that work, name the work and its author, and name the \
people, places or events that tell this scene from the others. Use one or two sentences, in the passage's language. \
Do not quote the passage, and do not retell it.
{FENCE_NOTICE}

Reply with one JSON object and nothing else: {{"prompt": "the request"}}"""


def prompt_question(passage: Passage) -> Question:
    def read(reply: Json) -> Json:
        prompt = text_in(reply, "prompt")
        if problem := leak(prompt, passage.text):
            raise UnusableError(problem)
        if word_count(words(prompt)) > _LONGEST_PROMPT:
            raise UnusableError(f"the prompt ran to more than {_LONGEST_PROMPT} words, which retells the passage")
        return {"prompt": prompt}

    message = fenced(WORK=citation(passage.book), PASSAGE=passage.text)
    return Question(Request("prompt", _INSTRUCTIONS, message, object_schema({"prompt": {"type": "string"}})), read)
