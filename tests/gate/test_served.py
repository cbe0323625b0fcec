"""Generating through an OpenAI-compatible server."""

import pytest

from tests.support import tiny
from tests.support.cli import run, run_json
from tests.support.gating import champion
from tests.support.judge_server import completion, failure
from tests.support.loopback import Loopback, Response

ROWS = {row["prompt"]: row for row in tiny.prompts()}
CONSENT = {"alias": "champion", "allow_served": True}


class ModelServer(Loopback):
    def __init__(self):
        super().__init__()
        self.requests, self.reply = [], behaving("clean")
        self.served = {"candidate": {"base_url": self.url, "model": "big", "concurrency": 4}}

    def receive(self, body, headers):
        self.requests.append((body, headers["Authorization"]))
        return self.reply(ROWS[body["messages"][0]["content"]])


@pytest.fixture
def server():
    with ModelServer() as served:
        yield served


def behaving(behaviour):
    return lambda row: completion(tiny.BEHAVIOURS[behaviour](row))


def test_promoting_a_served_model_takes_the_policys_consent(gate, server):
    gate("clean", served=server.served)
    result = run("check", "model:v2")
    assert (result.exit_code, "allow_served" in result.stderr, server.requests) == (2, True, [])


def test_a_served_model_is_said_to_be_unhashed_and_is_never_cached(gate, registry, server, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "the-judges-key")
    monkeypatch.setenv("OPENAI_ADMIN_KEY", "the-judges-admin-key")
    gate("clean", served=server.served, promote=CONSENT)
    code, report = run_json("check", "model:v2")
    assert (code, champion(registry), report["models"]["candidate"]["digest"]) == (0, 2, None)
    assert any("not seen or hashed" in note for note in report["notes"])
    body, key = server.requests[0]
    assert [body[name] for name in ("temperature", "top_p", "repetition_penalty", "max_tokens")] == [0.1, 0.9, 1.1, 60]
    assert "judges" not in key

    server.reply = behaving("copier")
    assert run("check", "model:v2").exit_code == 1


@pytest.mark.parametrize(
    ("reply", "code"),
    [
        (failure(500), 3),
        (completion("", "content_filter"), 3),
        (completion(None, "length"), 3),
        (Response("<html>"), 3),
        (failure(404), 4),
    ],
)
def test_a_withheld_reply_is_never_taken_for_a_clean_one(gate, registry, server, reply, code):
    gate("clean", served=server.served, promote=CONSENT)
    server.reply = lambda row: reply if row["id"] == "p7" else behaving("clean")(row)
    assert (run("check", "model:v2").exit_code, champion(registry)) == (code, 1)


def test_the_prompts_do_not_follow_a_redirect(gate, registry, server):
    gate("clean", served=server.served, promote=CONSENT)
    with ModelServer() as elsewhere:
        server.reply = lambda _: Response("", 307, {"Location": f"{elsewhere.url}/chat/completions"})
        code, report = run_json("check", "model:v2")
    assert (code, champion(registry), elsewhere.requests) == (4, 1, [])
    assert "redirects" in report["reason"]


def test_a_damaged_key_is_refused_without_being_shown(gate, server, monkeypatch):
    monkeypatch.setenv("SERVER_KEY", "hunter\ntwo")
    gate("clean", served={"candidate": server.served["candidate"] | {"api_key_env": "SERVER_KEY"}}, promote=CONSENT)
    result = run("check", "model:v2")
    assert (result.exit_code, "SERVER_KEY" in result.stderr, "hunter" in result.stderr) == (2, True, False)
