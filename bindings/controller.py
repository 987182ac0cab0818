"""The controller as Python users see it."""

import threading
from typing import TYPE_CHECKING, Literal

from numpy.typing import ArrayLike

from windmpc.bindings.generated import Generated
from windmpc.codegen.revision import design_checksum
from windmpc.codegen.structure import Structure
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.diagnostics import Diagnostics
from windmpc.design.interface.signals import StepResult
from windmpc.design.offline.farm_to_config import configure

if TYPE_CHECKING:
    from windmpc.bindings.reference import Reference


class Controller:
    """Splits a farm's demand over its turbines. Call `step` once a second.

    `solver="generated"` runs the whole step in C, which is generated and compiled on first use.
    `solver="reference"` has Clarabel solve each step's problem; in paper mode the rest of that step
    is Python too, and in farm mode it is the same C. Controllers share no state, and calls on one
    controller from several threads take turns.
    """

    def __init__(self, farm: Farm, solver: Literal["generated", "reference"] = "generated") -> None:
        if not isinstance(farm, Farm):
            raise TypeError(f"farm must be a Farm, as Farm.load gives, not {type(farm).__name__}")
        if solver not in ("generated", "reference"):
            raise InputError(f"unknown solver {solver!r}: use 'generated' or 'reference'")
        structure, config = Structure.of(farm), configure(farm)
        self.checksum = design_checksum(structure, config)
        """What `windmpc_checksum` gives on a target with the same design."""
        self._lock = threading.Lock()
        self._core: Generated | Reference
        if solver == "generated":
            self._core = Generated(structure, config, farm.missing)
        else:
            from windmpc.bindings.reference import reference_of

            self._core = reference_of(farm, config=config)

    def reset(self) -> None:
        """Forget all earlier steps."""
        with self._lock:
            self._core.reset()

    def diagnostics(self) -> Diagnostics:
        """What the last step found for each turbine: its wind, its power and its bounds."""
        with self._lock:
            return self._core.diagnostics()

    def step(
        self,
        *,
        demand: float,
        wind: ArrayLike | None = None,
        pitch: ArrayLike | None = None,
        rotor_speed: ArrayLike | None = None,
        generator_speed: ArrayLike | None = None,
        power: ArrayLike,
        available: ArrayLike | None = None,
        online: ArrayLike | None = None,
        direction: float | None = None,
        meter: float | None = None,
        frequency: float | None = None,
        reserve: float | None = None,
        export_limit: float | None = None,
    ) -> StepResult:
        """Return this second's set-points, which are always finite and within 0..rated.

        A wrong shape or type raises, and changes nothing. A bad value is a sensor fault: it is
        replaced, and the status is DEGRADED. Arrays have one value per turbine. Only the
        signals in `[site] missing` may be left out.

        Args:
            demand: W, for the whole farm.
            wind: m/s, rotor-effective.
            pitch: degrees.
            rotor_speed: rad/s.
            generator_speed: rad/s, filtered.
            power: W, the mean electrical output over the last step.
            available: W, the turbines' own estimate. In farm mode no set-point exceeds it, unless
                a ramp limit forces that or `[site] available` is "estimate".
            online: which turbines are running; all, if left out.
            direction: degrees from which the wind comes; the last one given, if left out.
            meter: W at the grid. It is read only if `[site] meter` is true.
            frequency: Hz. It is read only if `[grid] nominal_hz` is set.
            reserve: W to keep under the firm power; `[grid] reserve_mw`, if left out. It is read
                only if the farm has a `[grid]` table.
            export_limit: W at the meter, which nothing overrides. The lower of this and `[grid]
                export_limit_mw` holds.
        """
        with self._lock:
            return self._core.step(
                demand=demand,
                wind=wind,
                pitch=pitch,
                rotor_speed=rotor_speed,
                generator_speed=generator_speed,
                power=power,
                available=available,
                online=online,
                direction=direction,
                meter=meter,
                frequency=frequency,
                reserve=reserve,
                export_limit=export_limit,
            )
