"""A scripted OpenAI-compatible model on loopback that writes prompts, translates, and reviews translations.

    with WriterServer() as server:
        settings = Building(llm=server.settings())

Its "translation" spells each word backwards. Give `prompt`, `translation` or `review` to answer otherwise: each takes
the request's texts by name, and returns the reply's object or a whole Response.
"""

import json
import re
import threading
import zlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from tests.support.judge_server import Response, completion

_BLOCK = re.compile(r"=== BEGIN (\w+) (\w+) ===\n(.*?)\n=== END \1 \2 ===", re.DOTALL)


def backwards(text):
    return re.sub(r"[^\W\d]+", lambda word: word[0][::-1], text)


def write_prompt(texts):
    return {"prompt": f"Write scene {zlib.crc32(texts['PASSAGE'].encode())} of {texts['WORK']}."}


def translate(texts):
    return {"prompt": backwards(texts["PROMPT"]), "passage": backwards(texts["PASSAGE"])}


def approve(_texts):
    return {"reason": "Scripted.", "faithful": True}


class WriterServer:
    def __init__(self, prompt=write_prompt, translation=translate, review=approve):
        self.scripts = {"prompt": prompt, "translation": translation, "review": review}
        self.calls = []
        """The kind and the texts of each request."""
        self._http = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._http.writer = self
        self.url = f"http://127.0.0.1:{self._http.server_port}/v1"

    def settings(self, **more):
        return {"model": "scripted", "base_url": self.url, "concurrency": 2, **more}

    def respond(self, body):
        kind = body["response_format"]["json_schema"]["name"]
        texts = {name: text for name, _, text in _BLOCK.findall(body["messages"][1]["content"])}
        self.calls.append((kind, texts))
        reply = self.scripts[kind](texts)
        return reply if isinstance(reply, Response) else completion(json.dumps(reply))

    def __enter__(self):
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._http.shutdown()
        self._http.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        response = self.server.writer.respond(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(response.status)
        for name, value in {"Content-Type": "application/json", **response.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(response.body).encode())

    def log_message(self, *_):
        pass
