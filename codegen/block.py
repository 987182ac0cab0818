"""The block solver's sizes. Nothing else of it is generated."""

from windmpc.codegen.render import render
from windmpc.codegen.structure import Structure

_WIDEST = 8  # lanes


def _triangle(size: int) -> int:
    return size * (size + 1) // 2


def parameter_shapes(turbines: int, horizon: int) -> dict[str, tuple[int, ...]]:
    """The parameters of `reduced_problem` in farm mode, as C arrays. It takes seconds to build."""
    lags = max(horizon - 1, 1)
    shapes: dict[str, tuple[int, ...]] = {"total": (horizon,), "excess_factor": (1,)}
    for name, size in (("plan", horizon), ("own", lags), ("pool", lags)):
        shapes |= {
            f"{name}_centre": (turbines, size),
            f"{name}_factor": (turbines, _triangle(size)),
        }
    return shapes | dict.fromkeys(("lower", "upper", "soft_upper"), (turbines, horizon))


def _workspace_words(turbines: int, horizon: int) -> int:
    """Doubles enough for the widest lanes. The C checks that they are."""
    lags, unknowns = max(horizon - 1, 1), 3 * horizon - 2
    data = 3 + _triangle(horizon) + _triangle(lags) + 3 * horizon + lags
    entries = _triangle(lags) + lags * (2 * horizon + 1) + 1
    per_turbine = data + 2 * unknowns + 15 * horizon + 25 * lags + entries
    border = 9 * lags + unknowns**2 + _triangle(unknowns)
    padded = -(-turbines // _WIDEST) * _WIDEST
    scalars = turbines * (2 * horizon - 1) + _triangle(unknowns) + 2 * unknowns + horizon + 24
    return padded * per_turbine + _WIDEST * border + scalars


def block_header(structure: Structure) -> str:
    """`windmpc_problem.h`."""
    n, horizon = structure.turbines, structure.horizon
    return render(
        "windmpc_problem.h.j2",
        structure=structure,
        solver_words=_workspace_words(n, horizon),
        offsets={"plan": 0, "recourse": n * horizon},
        parameters=parameter_shapes(n, horizon),
    )
