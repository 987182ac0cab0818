"""`windmpc init`: a farm file to start from, with every key explained."""

import json
import textwrap
from pathlib import Path
from typing import Annotated, Any

import typer

from windmpc.cli.common import JsonOption, check_outputs, console, print_json, write_text
from windmpc.design.errors import InputError

# The keys that are written ready to run. All others are commented out: a written wind speed or
# turbulence would override that of a record named later.
_ACTIVE = {
    "farm": {"turbine", "x", "y"},
    "wind": {"direction"},
    "demand": {"power_mw"},
    "controller": {"mode"},
}
_PREAMBLE = """\
# A windmpc farm file. Paths are relative to it. A key that is commented out shows its default,
# or an example where that is said."""


def init(
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="Where to write.")] = Path(
        "farm.toml"
    ),
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Write a commented farm file to start from."""
    check_outputs(file)
    if file.exists() and not force:
        raise InputError(f"{file} already exists: choose another name, or add --force")
    write_text(file, farm_template())
    if as_json:
        print_json({"file": file})
    else:
        console.print(f"Wrote {file}. Edit it, then run: windmpc simulate {file}", soft_wrap=True)


def farm_template() -> str:
    """The text of the file, made from the same models that check it."""
    from windmpc.design.farm.file_tables import VERSION, FarmFile
    from windmpc.design.readers.toml import table_model

    lines = [_PREAMBLE, "", f"version = {VERSION}"]
    for name, table in FarmFile.model_fields.items():
        if table.default == {}:  # any number of tables
            lines += ["", "", *_comment(table.description or ""), f"# [{name}.NAME]"]
        elif model := table_model(table.annotation):
            about = (model.__doc__ or "").strip().split("\n")[0]
            lines += ["", "", *_comment(about), f"[{name}]" if table.default else f"# [{name}]"]
            for key, field in model.model_fields.items():
                lines += ["", *_entry(key, field, key in _ACTIVE.get(name, ()))]
    return "\n".join(lines) + "\n"


def _entry(key: str, field: Any, active: bool) -> list[str]:
    from windmpc.design.readers.toml import choices

    about = field.description or ""
    if options := choices(field.annotation):
        about += f" (one of {', '.join(map(str, options))})"
    value = None if field.is_required() else field.get_default(call_default_factory=True)
    if value is None:
        least = next((limit.ge for limit in field.metadata if hasattr(limit, "ge")), 0)
        value = field.examples[0] if field.examples else next(iter(options), max(least, 1))
        about += "" if active else "; for example"
    # For numbers, flags, plain text and lists of them, JSON is also TOML.
    return [*_comment(about), f"{'' if active else '# '}{key} = {json.dumps(value)}"]


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent="## ", subsequent_indent="## ")
