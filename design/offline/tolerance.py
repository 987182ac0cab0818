"""How far a set-point may lie from the reference's."""

from windmpc.design.farm.description import Farm


def tolerance(farm: Farm) -> float:
    """The allowed error in W."""
    return 100.0 if farm.controller.mode == "paper" else 1000.0
