"""A static web server on loopback that can misbehave the way real ones do."""

from __future__ import annotations

import ssl
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from fnmatch import fnmatch
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple, Self
from urllib.parse import unquote, urlsplit

from generator.offline.policy import CONTENT_SECURITY_POLICY

STRICT_HEADERS = {"Content-Security-Policy": CONTENT_SECURITY_POLICY}
UNKNOWN_TYPE = "application/octet-stream"
TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
}


class Served(NamedTuple):
    path: str
    status: int
    size: int


class Reply(NamedTuple):
    status: int
    headers: dict[str, str]
    body: bytes = b""


@dataclass
class Server:
    """Serves `folder` at `url`, uncompressed. Options may be changed while it runs.

    `missing` and `cut` hold glob patterns of paths inside the folder: the first are answered
    with 404, the second with only the first half of the file. `front` stands for a proxy or a
    sign-in: it gets each request with the server's reply, and returns the reply to send.
    """

    folder: Path
    prefix: str = "/"
    headers: dict[str, str] = field(default_factory=STRICT_HEADERS.copy)
    types: dict[str, str] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    cut: list[str] = field(default_factory=list)
    front: Callable[[BaseHTTPRequestHandler, Reply], Reply] | None = None
    tls: ssl.SSLContext | None = None
    port: int = 0
    log: list[Served] = field(default_factory=list)

    @property
    def url(self) -> str:
        return f"{'https' if self.tls else 'http'}://127.0.0.1:{self.port}{self.prefix}"

    def start(self) -> Self:
        """Listen; after `stop`, on the same port again."""
        self._http = _Http(self)
        self.port = self._http.server_port
        threading.Thread(target=self._http.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def stop(self) -> None:
        self._http.shutdown()
        self._http.server_close()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def answer(self, address: str) -> tuple[int, str, bytes]:
        """Status, media type and body for a request."""
        path = unquote(urlsplit(address).path)
        name = path.removeprefix(self.prefix) + ("index.html" if path.endswith("/") else "")
        file = (self.folder / name).resolve()
        inside = path.startswith(self.prefix) and file.is_relative_to(self.folder.resolve())
        if not inside or not file.is_file() or _matches(name, self.missing):
            self.log.append(Served(name, 404, 0))
            return 404, TYPES[".txt"], b"Not found"
        body = file.read_bytes()
        if _matches(name, self.cut):
            body = body[: len(body) // 2]
        self.log.append(Served(name, 200, len(body)))
        return 200, (TYPES | self.types).get(file.suffix, UNKNOWN_TYPE), body


def _matches(name: str, patterns: list[str]) -> bool:
    return any(fnmatch(name, pattern) for pattern in patterns)


class _Http(ThreadingHTTPServer):
    request_queue_size = 128

    def __init__(self, options: Server) -> None:
        super().__init__(("127.0.0.1", options.port), _Handler)
        self.options = options
        if options.tls:
            self.socket = options.tls.wrap_socket(self.socket, server_side=True)


class _Handler(BaseHTTPRequestHandler):
    server: _Http

    def do_GET(self) -> None:
        if self.server.fileno() < 0:
            return  # Stopped, but the browser had opened this connection in advance.
        options = self.server.options
        status, media_type, body = options.answer(self.path)
        reply = Reply(status, {"Content-Type": media_type} | options.headers, body)
        if options.front:
            reply = options.front(self, reply)
        try:
            self.send_response(reply.status)
            for name, value in ({"Content-Length": str(len(reply.body))} | reply.headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.body)
        except ConnectionError:
            pass  # The browser left the page.

    def log_message(self, *_: object) -> None:
        pass
