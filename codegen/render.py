"""Fill the templates, which hold only sizes, numbers and field lists."""

import textwrap
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from numpy.typing import NDArray


def render(template: str | Path, **values: object) -> str:
    """The text of a template, by its name in `templates/` or by its whole path."""
    path = Path(__file__).parent / "templates" / template
    return _environment(path.parent).get_template(path.name).render(**values)


def _initialiser(array: NDArray[Any]) -> str:
    """A C initialiser that gives exactly these numbers."""
    if array.ndim == 0:
        return repr(array.item())

    def nested(items: Any) -> str:
        return "{" + ", ".join(map(nested, items)) + "}" if isinstance(items, list) else repr(items)

    text = nested(array.tolist())
    return (
        text
        if len(text) < 70
        else "{\n" + textwrap.indent(textwrap.fill(text[1:-1], 90), "    ") + "}"
    )


def _ctype(array: NDArray[Any]) -> str:
    if array.dtype == np.uint16:
        return "unsigned short"
    return "int" if np.issubdtype(array.dtype, np.integer) else "double"


@cache
def _environment(folder: Path) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(initialiser=_initialiser, ctype=_ctype)
    return environment
