"""How each metric is named and shown to people."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Label:
    title: str
    unit: str
    scale: float  # SI value of one shown unit
    decimals: int
    meaning: str

    @property
    def noun(self) -> str:
        """The title within a sentence."""
        return self.title[0].lower() + self.title[1:].replace("DEL", "fatigue")

    def number(self, value: float) -> str:
        return f"{value / self.scale:,.{self.decimals}f}"

    def text(self, value: float) -> str:
        return f"{self.number(value)} {self.unit}".rstrip()

    def percent(self, value: float, reference: float) -> str:
        """`value` in % of `reference`, or a dash if that is shown as zero and may be mere noise."""
        shown = round(reference / self.scale, self.decimals)
        return f"{100 * value / reference:,.1f}" if shown else "–"


LABELS = {
    "farm_error": Label("Farm error", "kW", 1e3, 1, "RMS of output less target"),
    "farm_error_shortfall": Label("Shortfall part", "kW", 1e3, 1, "of it, while short of wind"),
    "shortfall_share": Label("Short of wind", "%", 0.01, 1, "of the time"),
    "mean_power": Label("Mean output", "MW", 1e6, 2, "of the whole farm"),
    "mean_available": Label("Available", "MW", 1e6, 2, "as told to the grid, mean"),
    "mean_firm": Label("Firm", "MW", 1e6, 2, "as told to the grid, mean"),
    "pjm_score": Label("PJM score", "", 1, 3, "0.75 passes"),
    "del_thrust": Label("Thrust DEL", "kN", 1e3, 1, "fatigue load, mean over turbines"),
    "del_thrust_worst": Label("Worst thrust DEL", "kN", 1e3, 1, "of any one turbine"),
    "del_shaft": Label("Shaft DEL", "kN·m", 1e3, 1, "fatigue load, mean over turbines"),
    "del_shaft_worst": Label("Worst shaft DEL", "kN·m", 1e3, 1, "of any one turbine"),
    "del_tower": Label("Tower DEL", "MN·m", 1e6, 2, "fore-aft at the base, mean over turbines"),
    "del_tower_worst": Label("Worst tower DEL", "MN·m", 1e6, 2, "of any one turbine"),
    "j_p": Label("j_p", "", 1, 4, "turbines against their set-points"),
    "j_t": Label("j_t", "", 1, 4, "swing of the farm's mean thrust"),
    "j_s": Label("j_s", "", 1, 4, "swing of the farm's mean shaft torque"),
}
YEAR_LABELS = {
    "energy": Label("Energy", "GWh", 1e9, 2, "at the meter"),
    "farm_error": Label("Tracking error", "kW", 1e3, 1, "RMS, while curtailed or regulating"),
    "farm_error_with_wind": Label("With enough wind", "kW", 1e3, 1, "that part of the error"),
}
GRID_LABELS = {
    "reaction_time": Label("Reaction time", "s", 1, 1, "to 10 % of the step"),
    "rise_time": Label("Rise time", "s", 1, 1, "to 90 % of the step"),
    "settling_time": Label("Settling time", "s", 1, 0, "until it stays within the band"),
    "overshoot": Label("Overshoot", "%", 0.01, 1, "of the step"),
    "steady_error": Label("Steady error", "%", 0.01, 2, "of the farm's rating"),
    "slope_error": Label("Slope error", "%", 0.01, 1, "of the ramp's slope"),
}
TRADE_OFF = ("farm_error", "del_thrust", "del_shaft")
PUBLISHED = ("j_p", "j_t", "j_s")
FATIGUE = ("del_thrust", "del_shaft", "del_tower")
RELATIVE = ("farm_error", *FATIGUE, *PUBLISHED)  # also shown in % of the rival's


def headline(mode: str, figures: Mapping[str, float]) -> tuple[str, ...]:
    """The three metrics that a mode is judged by. A tower's load, if any, stands for the thrust."""
    if mode == "paper":
        return PUBLISHED
    return ("farm_error", "del_tower", "del_shaft") if "del_tower" in figures else TRADE_OFF
