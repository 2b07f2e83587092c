"""A small web server for looking at the site on one's own computer."""

from __future__ import annotations

import sys
import tempfile
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from generator.build import build
from generator.errors import BuildError
from generator.offline.policy import CONTENT_SECURITY_POLICY


class _Server(ThreadingHTTPServer):
    request_queue_size = 128

    def server_bind(self) -> None:
        # On Windows, reusing an address means sharing it with a server that is still running.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()


class _Handler(SimpleHTTPRequestHandler):
    def handle(self) -> None:
        with suppress(ConnectionError):  # The browser left the page.
            super().handle()

    def end_headers(self) -> None:
        self.send_header("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def guess_type(self, path: object) -> str:
        # Windows takes these from its registry, where they are often wrong.
        known = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
        return known.get(Path(str(path)).suffix) or super().guess_type(str(path))

    def log_message(self, format: str, *args: object) -> None:
        """Keep the address as the last line on the screen."""


def serve(host: str, port: int, finished: Path | None) -> None:
    if finished and not (finished / "index.html").is_file():
        raise BuildError(f"{finished} holds no built site")
    with tempfile.TemporaryDirectory(prefix="lastannahmen-") as scratch:
        site = finished or Path(scratch, "site")
        # Listen first, so that a port in use is reported before the build and not after it.
        with _listen(host, port, site) as server:
            if not finished:
                build(site)
            print(f"Serving on http://{host}:{server.server_port}/ (Ctrl+C stops)", flush=True)
            server.serve_forever()


def _listen(host: str, port: int, site: Path) -> ThreadingHTTPServer:
    try:
        return _Server((host, port), partial(_Handler, directory=str(site)))
    except OSError as error:
        raise BuildError(f"cannot listen on {host}:{port} ({error}); try another --port") from error
