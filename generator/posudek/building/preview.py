"""Shows a watched report in the browser. It serves that page alone, and only to this machine."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property, partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from threading import Thread
from typing import Any

from posudek.case.fingerprint import digest
from posudek.case.locations import TEMPLATES
from posudek.case.messages import tr

_LOOPBACK = "127.0.0.1"
_BLANK = (
    b'<!DOCTYPE html><html><head><meta charset="utf-8"><title>posudek</title></head><body></body>'
)


@dataclass(frozen=True)
class Page:
    html: bytes

    @cached_property
    def version(self) -> str:
        return digest(self.html)

    def with_script(self) -> bytes:
        words = {
            "version": self.version,
            "errors": tr("The case has errors. Mend them and save."),
            "stopped": tr("The preview has stopped."),
        }
        script = (TEMPLATES / "preview.js").read_text("utf-8")
        before, end, after = self.html.rpartition(b"</body>")
        added = f"<script>{script}\nfollowReport({json.dumps(words)});</script>".encode()
        return before + added + end + after if end else self.html + added


@dataclass
class Preview:
    """The last good report, and what is wrong with the case now."""

    page: Page = Page(_BLANK)
    error: str = ""


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, preview: Preview, *arguments: Any) -> None:
        self.preview = preview
        with suppress(ConnectionError):
            super().__init__(*arguments)

    def do_GET(self) -> None:
        # A foreign site can point its own name at this machine, and would then read the report.
        host = self.headers.get("Host", "").partition(":")[0]
        if host not in (_LOOPBACK, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path == "/":
            self._send(self.preview.page.with_script(), "text/html")
        elif self.path == "/state":
            state = {"version": self.preview.page.version, "error": self.preview.error}
            self._send(json.dumps(state).encode(), "application/json")
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _send(self, body: bytes, media_type: str) -> None:
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{media_type}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the case's messages."""


@contextmanager
def serving(preview: Preview) -> Iterator[str]:
    """Gives the address, on a free port."""
    with ThreadingTCPServer((_LOOPBACK, 0), partial(_Handler, preview)) as server:
        server.daemon_threads = True
        Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://{_LOOPBACK}:{server.server_address[1]}/"
        finally:
            server.shutdown()


def open_in_browser(address: str) -> None:
    import webbrowser

    # Some ways of opening a page wait until the browser is closed.
    Thread(target=webbrowser.open, args=(address,), daemon=True).start()
