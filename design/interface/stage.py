"""One step's optimisation problem as the C states it, before any condensing: `windmpc_stage`.

The reference reads it, and solves it in its own way. docs/method.md writes the problem out.
"""

from windmpc.design.interface.layout import part, real, struct, whole

MODEL = struct(
    "model",
    "Over one second, x' = a x + b u + e w + drift and y' = c x' + d u + f w + offset. x is pitch,"
    " rotor speed and generator speed, u power, w wind, and y thrust and shaft torque.",
    real("a", "", "", "STATES", "STATES"),
    real("b", "", "per pu", "STATES"),
    real("e", "", "per m/s", "STATES"),
    real("drift", "", "", "STATES"),
    real("c", "", "", "OUTPUTS", "STATES"),
    real("d", "", "per pu", "OUTPUTS"),
    real("f", "", "per m/s", "OUTPUTS"),
    real("offset", "", "", "OUTPUTS"),
)

TURBINE_STAGE = struct(
    "turbine_stage",
    "A turbine's part of the problem, from the moment when its set-point arrives.",
    part("model", MODEL, "its outputs are weighted, so that their squares are their cost"),
    real("start", "", "x at that moment", "STATES"),
    real(
        "to_predicted", "", "paper mode: the last plan's prediction of it, less `start`", "STATES"
    ),
    real("wind", "m/s", "the forecast of w", "HORIZON"),
    real("gust", "m/s", "w after an innovation of one worst-case deviation", "HORIZON"),
    real("nominal", "pu", "the share that u is drawn to"),
    real("previous", "pu", "u in the last step"),
    real("input_weight", "1/pu2", "of the square of u less the nominal share"),
    real("move_weight", "1/pu2", "of the square of u less the u before"),
    real("lower", "pu", "u stays above it, with the design's probability", "HORIZON"),
    real("upper", "pu", "and under this", "HORIZON"),
    real("soft_upper", "pu", "farm mode: a mean of u above it costs `excess_weight`", "HORIZON"),
    whole("steered", "", "1 if the turbine is in the problem; else the rest has no meaning"),
)

STAGE = struct(
    "stage",
    "One step's optimisation problem. Each weight multiplies a square, and `pu` is the farm's.",
    part("turbines", TURBINE_STAGE, "", "TURBINES"),
    real("total", "pu", "what the turbines' u add up to", "HORIZON"),
    real("excess_weight", "1/pu2", "farm mode: of what is planned above `soft_upper`"),
    real("blend_weight", "1", "paper mode: of the share of `to_predicted` added to `start`"),
    real("margin_factor", "deviations", "between the mean of u and its hard bounds"),
    real("accuracy", "pu", "how near to the optimum each first u must be proved"),
)
