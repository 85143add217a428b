"""Calculation dossiers for ball and roller screw axes. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import __version__

if TYPE_CHECKING:
    from .api.designs import Calculation, CheckResult, Design, from_dict, load
    from .api.display import Step
    from .api.equations import Equation, library_equation
    from .api.reports import Report
    from .api.symbols import Symbol
    from .core.errors import BallscrewError, FormulaError, InputError, UnitError

__all__ = [
    "BallscrewError", "Calculation", "CheckResult", "Design", "Equation", "FormulaError", "InputError", "Report",
    "Step", "Symbol", "UnitError", "__version__", "from_dict", "library_equation", "load",
]  # fmt: skip
_HOMES = {
    **dict.fromkeys(["BallscrewError", "FormulaError", "InputError", "UnitError"], ".core.errors"),
    **dict.fromkeys(["Equation", "Symbol", "library_equation"], ".api.equations"),
    "Report": ".api.reports",
    "Step": ".api.display",
}


def __getattr__(name: str) -> Any:
    """Imported on first use, so that the command line starts without pint."""
    if name in __all__:
        return getattr(import_module(_HOMES.get(name, ".api.designs"), __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__


def load_ipython_extension(shell: Any) -> None:
    """`%load_ext ballscrew_doc` calls this, and gives the cell %%calc."""
    from .api.notebook import register

    register(shell)
