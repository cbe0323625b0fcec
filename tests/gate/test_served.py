"""Generating through an OpenAI-compatible server."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tests.support import tiny
from tests.support.cli import run, run_json
from tests.support.gating import champion
from tests.support.judge_server import completion, failure

ROWS = {row["prompt"]: row for row in tiny.prompts()}
CONSENT = {"alias": "champion", "allow_served": True}


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.requests.append((body, self.headers["Authorization"]))
        response = self.server.reply(ROWS[body["messages"][0]["content"]])
        self.send_response(response.status)
        for name, value in {"Content-Type": "application/json", **response.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(response.body).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as http:
        http.requests, http.reply = [], behaving("clean")
        endpoint = {"base_url": f"http://127.0.0.1:{http.server_port}/v1", "model": "big", "concurrency": 4}
        http.served = {"candidate": endpoint}
        threading.Thread(target=http.serve_forever, args=(0.01,), daemon=True).start()
        yield http
        http.shutdown()


def behaving(behaviour):
    return lambda row: completion(tiny.BEHAVIOURS[behaviour](row))


def test_promoting_a_served_model_takes_the_policys_consent(gate, server):
    gate("clean", served=server.served)
    result = run("check", "model:v2")
    assert (result.exit_code, "allow_served" in result.stderr, server.requests) == (2, True, [])


def test_a_served_model_is_said_to_be_unhashed_and_is_never_cached(gate, registry, server, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "the-judges-key")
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
    [(failure(500), 3), (completion("", "content_filter"), 3), (completion(None, "length"), 3), (failure(404), 4)],
)
def test_a_withheld_reply_is_never_taken_for_a_clean_one(gate, registry, server, reply, code):
    gate("clean", served=server.served, promote=CONSENT)
    server.reply = lambda row: reply if row["id"] == "p7" else behaving("clean")(row)
    assert (run("check", "model:v2").exit_code, champion(registry)) == (code, 1)
