"""Listening on the loopback address until Ctrl+C."""

import os
import secrets
import socket
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from ...core.errors import BallscrewError
from ...core.message import Message
from ...design.files.decoding import decode
from ...design.files.limits import DESIGN_BYTES
from ...design.files.sources import read_bytes
from ..folder import inside
from .guards import ADDRESS, Guarded
from .routes import Site

USUAL_PORT = 8408  # a browser keeps unsaved work by port, so the same one is tried first


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((ADDRESS, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        reason = os.strerror(error.errno or 0)
        raise BallscrewError(
            Message(
                "--port {port}: it cannot be used ({reason}); choose another, or leave it out",
                "--port {port}: er lässt sich nicht verwenden ({reason}); einen anderen wählen oder die Angabe "
                "weglassen",
                port=port,
                reason=reason,
            )
        ) from None


def serve(design: Path | None, port: int | None, announce: Callable[[str, Path], None]) -> None:
    """`announce` gets the address and the folder, as soon as a browser can connect."""
    folder = Path(os.path.realpath(design.parent if design else "."))
    if design:
        try:
            decode(read_bytes(inside(folder, design.name), DESIGN_BYTES), design.name, [])
        except BallscrewError as error:
            raise BallscrewError(
                Message("{design}: {error}", "{design}: {error}", design=design, error=error)
            ) from None
    token = secrets.token_hex(16)
    with _listening(port) as listener, suppress(KeyboardInterrupt):
        port = listener.getsockname()[1]
        app = Guarded(Site(folder, design.name if design else None).app(token), port, token)
        config = uvicorn.Config(
            app,
            http="h11",
            ws="none",
            log_level="warning" if os.environ.get("BALLSCREW_DOC_DEBUG") else "critical",
            use_colors=False,
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        announce(f"http://{ADDRESS}:{port}/{token}/", folder)
        uvicorn.Server(config).run([listener])
