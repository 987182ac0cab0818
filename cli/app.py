"""The `windmpc` command. Each subcommand has its own module, which imports heavy things late."""

import atexit
import gc
import sys
from contextlib import nullcontext
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from windmpc.cli import (
    assess,
    bench,
    calibrate,
    compare,
    export,
    fit,
    gridtest,
    identify,
    init,
    serve,
    simulate,
    tune,
    verify,
)
from windmpc.cli.common import messages, notes_shown, stdout_kept_for_json
from windmpc.design.errors import InputError, ToolchainError


class _Commands(TyperGroup):
    """Keeps standard output clean for `--json`, and turns curable errors into exit status 2."""

    def invoke(self, ctx: Any) -> Any:
        json_only = "--json" in ctx.args and not {"-h", "--help"} & set(ctx.args)
        try:
            with notes_shown(), stdout_kept_for_json() if json_only else nullcontext():
                return super().invoke(ctx)
        except (InputError, ToolchainError) as error:
            messages.print(f"error: {error}")
            raise typer.Exit(2) from None


app = typer.Typer(
    cls=_Commands,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
app.command()(init.init)
app.command()(fit.fit)
app.command()(identify.identify)
app.command()(calibrate.calibrate)
app.command()(simulate.simulate)
app.command()(compare.compare)
app.command()(assess.assess)
app.command()(tune.tune)
app.command()(gridtest.gridtest)
app.command()(verify.verify)
app.command()(serve.serve)
app.command()(export.export)
app.command()(bench.bench)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"windmpc {version('windmpc')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Split a grid demand over a wind farm's turbines with distributionally robust MPC.

    Exit status: 0 done, 1 a check failed, 2 bad input or a missing tool.
    """


def main() -> None:
    """Entry point of the installed command."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # so that κ or a file's name cannot break an ASCII pipe
            stream.reconfigure(errors="backslashreplace")
    # numba and scipy make many long-lived objects; searching them for garbage costs half a second.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    app(prog_name="windmpc")
