"""Distributionally robust MPC that splits a grid demand over the turbines of a wind farm."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from windmpc.bindings.controller import Controller
    from windmpc.design.errors import InputError
    from windmpc.design.farm.description import Farm
    from windmpc.design.interface.signals import Status, StepResult

__all__ = ["Controller", "Farm", "InputError", "Status", "StepResult"]

# Imported on first use, so that `windmpc --help` does not wait for numpy.
_HOMES = {
    "Controller": "bindings.controller",
    "Farm": "design.farm.description",
    "InputError": "design.errors",
    "Status": "design.interface.signals",
    "StepResult": "design.interface.signals",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'windmpc' has no attribute {name!r}")
    return getattr(import_module(f"windmpc.{_HOMES[name]}"), name)
