"""The process that computes for Excel: xlwings' COM server, which the bridge starts."""

import atexit
import importlib
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from xlgeo.hosts.excel import places
from xlgeo.numeric import use_one_thread

_NOT_NEEDED = ("pandas", "matplotlib", "plotly", "polars", "PIL")
"""xlwings would import these, for converters that we do not use, while the first cell waits."""


def import_xlwings() -> Any:
    """xlwings, without its exit hook, which kills every Excel that it cannot attach to.

    The hook is never registered, since an import that fails half-way would leave no name by
    which to take it back.
    """
    register = atexit.register

    def register_others(function: Callable[..., Any], *arguments: Any, **named: Any) -> Any:
        if getattr(function, "__module__", "") == "xlwings._xlwindows":
            return function
        return register(function, *arguments, **named)

    hidden = [name for name in _NOT_NEEDED if name not in sys.modules]
    modules: dict[str, Any] = sys.modules
    modules.update(dict.fromkeys(hidden))
    atexit.register = register_others  # type: ignore[assignment]
    try:
        xlwings = importlib.import_module("xlwings")
        # xlwings hides a failure to load pywin32; this import shows it.
        windows = importlib.import_module("xlwings._xlwindows")
    finally:
        atexit.register = register
        for name in hidden:
            del modules[name]
    atexit.unregister(windows.cleanup)  # in case a start-up script imported xlwings before us
    return xlwings


def declare_entries(xlwings: Any) -> None:
    """Let xlwings call our two entries, and pass their values untouched.

    Its usual converter would turn an error in an argument into a blank.
    """
    from xlgeo.hosts.excel import dispatch

    for entry in (dispatch.dispatch, dispatch.command):
        xlwings.func(xlwings.ret("raw")(xlwings.arg("*request", "raw")(entry)))


def main(class_id: str) -> None:
    use_one_thread()
    # Excel's current folder may be a workbook's: load nothing from it, and do not hold it open.
    os.chdir(Path(sys.executable).parent)
    try:
        xlwings = import_xlwings()
        declare_entries(xlwings)
        importlib.import_module("xlgeo.functions.frame.registry").all_functions()
        xlwings.serve(class_id)
    except Exception as error:  # there is no console, so the bridge shows this file
        complaint = f"{type(error).__name__}: {error}"
        places.start_error_file().write_text(complaint, places.SETTINGS_ENCODING)
        raise


if __name__ == "__main__":
    main(sys.argv[1])
