"""serve: the local web page."""

import threading
import webbrowser
from pathlib import Path

from ..progress import doing
from ..web.server import running
from .terminal import DONE, say


def serve(design: Path | None, port: int | None, no_browser: bool) -> int:
    def announce(address: str, folder: Path) -> None:
        doing("")
        say([address, f"the page reads and saves in {folder}; stop with Ctrl+C"])
        if not no_browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    running.serve(design, port, announce)
    return DONE
