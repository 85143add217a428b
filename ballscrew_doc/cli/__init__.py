"""The command line. Each command imports what it needs when it runs, so that --help answers at once."""

import gc
import os
import sys


def main() -> None:
    # Imports and one dossier make many objects and little garbage; collecting often costs a fifth of the run.
    gc.set_threshold(200_000, 50, 50)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here multiplies matrices
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        from .commands import app

        app(prog_name="ballscrew-doc")
    except KeyboardInterrupt:  # while it is still importing
        sys.exit(130)
    finally:
        gc.freeze()  # spares the collection at exit
