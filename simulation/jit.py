"""Compilation of the plant's inner loops."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def jit(function: Function) -> Function:
    """Compile on first call, and cache beside the source or else in the user's cache folder."""
    try:
        return cast(Function, numba.njit(cache=True)(function))
    except RuntimeError:  # neither place is writable
        return cast(Function, numba.njit(function))
