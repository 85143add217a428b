"""What the program is doing now. Any layer may say it; only the command line shows it."""

WORKING = "working"
_stage = WORKING


def doing(stage: str) -> None:
    """An empty stage is a wait, which is no work."""
    global _stage
    _stage = stage


def current() -> str:
    return _stage
