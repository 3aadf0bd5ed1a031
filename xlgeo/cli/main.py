"""The `xlgeo` command: gathers the commands, and turns a refusal into one line and status 2."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from xlgeo import __version__, progress
from xlgeo.cli import commands
from xlgeo.errors import XlgeoError
from xlgeo.numeric import use_one_thread


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(__version__)
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Geotechnical design on soft ground, in spreadsheets."""


def build_app() -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_options)
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    use_one_thread()
    # A pipe on Windows has a code page without γ or ³.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    progress.show()
    # Modules and workbooks stay alive to the end: searching them for garbage only takes time.
    gc.set_threshold(3_000_000, 20, 20)
    atexit.register(gc.freeze)
    try:
        build_app()(prog_name="xlgeo")
    except (XlgeoError, OSError) as error:
        print("xlgeo:", *str(error).split(), file=sys.stderr)
        sys.exit(2)
