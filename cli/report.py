"""Self-contained HTML pages: no script, and nothing fetched."""

import math
from collections.abc import Mapping, Sequence
from importlib.metadata import version
from typing import Any

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from matplotlib.figure import Figure

from windmpc.cli import calibration_text, charts, sweep_text, tables, year_text
from windmpc.cli.contenders import contender, run_one
from windmpc.cli.curve_charts import rose_chart, scada_chart, sheet_chart
from windmpc.cli.grid_charts import case_chart, grid_chart
from windmpc.cli.labels import FATIGUE, GRID_LABELS, LABELS, PUBLISHED, RELATIVE, headline
from windmpc.cli.sweep import Sweep
from windmpc.cli.traces import svg_points, time_unit
from windmpc.cli.year_study import Year
from windmpc.design.farm.description import Farm
from windmpc.design.fitting.scada.farm import ScadaFit
from windmpc.simulation.grid_tests import Outcome
from windmpc.simulation.loop import Run
from windmpc.simulation.metrics import status_counts, step_times
from windmpc.simulation.study import Figures, mean_figures
from windmpc.simulation.weather import Weather

MOST_FINDINGS = 8  # wins that a year's page lists, and losses
WIDE_PANELS = 8  # up to this many turbines, each gets the page's full width


def run_page(
    farm: Farm,
    name: str,
    run: Run,
    results: Mapping[str, Sequence[Figures]],
    seeds: Sequence[int],
) -> str:
    """Controller `name`'s `run` on the first seed, and all controllers' `results` on all seeds."""
    means = {row: mean_figures(runs) for row, runs in results.items()}
    keys, steps = headline(farm.controller.mode, means[name]), len(run.demand)
    columns = ["farm_error", "farm_error_shortfall", "pjm_score", *FATIGUE, *PUBLISHED]
    rival = tables.rival_of(means, farm)
    rival_run = None if name == rival else run_one(rival, contender(rival, farm), seeds[0])
    direction = float(Weather(farm, steps).direction(np.zeros(1))[0])
    return _render(
        "run.html.j2",
        farm,
        seeds,
        name=name,
        means=means,
        rival=rival,
        ratios=tables.ratios(results[name], results[rival]),
        shown=results[name][0],
        headline=keys,
        relative=RELATIVE,
        columns=[key for key in columns if key in means[name]],
        statuses=status_counts(run),
        fallbacks=tables.describe_fallbacks(means),
        times=step_times(run),
        budget=charts.BUDGET_MS,
        over_budget=int(np.count_nonzero(run.step_time * 1e3 > charts.BUDGET_MS)),
        direction=direction % 360,
        panels=_panels(farm, run),
        charts={
            "tracking": charts.tracking(run),
            "controllers": charts.controllers(results, keys, name),
            "map": charts.farm_map(farm, run, direction),
            "loads": charts.loads(run, rival_run, rival),
            "times": charts.step_times(run),
            **({"grid": grid_chart(run)} if run.grid and farm.controller.mode == "farm" else {}),
        },
    )


def sweep_page(farm: Farm, sweep: Sweep, seeds: Sequence[int]) -> str:
    """The result of `windmpc tune`."""
    return _render(
        "sweep.html.j2",
        farm,
        seeds,
        chart=charts.trade_off(sweep),
        verdict=sweep_text.verdict(sweep),
        warning=sweep_text.warning(sweep),
        paste_hint=sweep_text.PASTE_HINT,
        paste=sweep_text.settings(sweep),
        rows=sweep_text.rows(sweep),
        rival=sweep.rival,
        chosen=sweep_text.recommended_row(sweep),
    )


def year_page(year: Year) -> str:
    """The result of `windmpc assess`."""
    return _render(
        "year.html.j2",
        year.farm,
        year.seeds,
        bins=len(year.totals.bins),
        verdict=list(year_text.verdict(year)),
        whole=year_text.whole(year),
        losses=year_text.findings(year, "loss"),
        wins=year_text.findings(year, "win"),
        most=MOST_FINDINGS,
        assumptions=list(year_text.assumptions(year)),
        turbines=year_text.turbines(year),
        breakdown=year_text.breakdown(year),
        gains=year.gains,
    )


def calibration_page(farm: Farm, fit: ScadaFit) -> str:
    """The result of `windmpc calibrate`."""
    return _render(
        "calibration.html.j2",
        farm,
        [0],
        fit=fit,
        findings=list(calibration_text.findings(fit)),
        headings=calibration_text.HEADINGS,
        rows=list(calibration_text.rows(fit)),
        charts=[scada_chart(farm, fit, kind) for kind in range(len(farm.types))],
        rose=rose_chart(fit.calibration.sectors) if fit.calibration.sectors else None,
    )


def gridtest_page(
    farm: Farm, outcomes: Sequence[Outcome], seed: int, verdict: str, caveat: str
) -> str:
    """The result of `windmpc gridtest`."""
    return _render(
        "gridtest.html.j2",
        farm.with_simulation(duration=len(outcomes[0].expected)),
        [seed],
        outcomes=outcomes,
        verdict=verdict,
        caveat=caveat,
        measures=GRID_LABELS,
        charts=[case_chart(outcome) for outcome in outcomes],
    )


def _panels(farm: Farm, run: Run) -> dict[str, Any]:
    """Every turbine's traces on common scales."""
    steps, wide = len(run.demand), farm.turbines <= WIDE_PANELS
    most = 1000 if wide else 240
    top = float(max(farm.fleet.rated_power.max(), run.power.max()))
    low, high = math.floor(run.wind.min()), math.floor(run.wind.max()) + 1
    seconds, unit = time_unit(steps)
    turbines = [
        {
            "name": farm.names[i],
            "type": farm.types[farm.fleet.type_of[i]].name if farm.other_types else "",
            "available": svg_points(run.available[:, i], 0, top, most),
            "setpoint": svg_points(run.setpoints[:, i], 0, top, most),
            "power": svg_points(run.power[:, i], 0, top, most),
            "wind": svg_points(run.wind[:, i], low, high, most),
            "mean_power": run.power[:, i].mean() / 1e6,
            "mean_wind": run.wind[:, i].mean(),
        }
        for i in range(farm.turbines)
    ]
    ticks = np.linspace(0, steps / seconds, 7 if wide else 3)
    return {
        "wide": wide,
        "turbines": turbines,
        "power_axis": (f"{top / 1e6:.1f}", "MW", "0"),
        "wind_axis": (high, "m/s", low),
        "time_axis": [*(f"{tick:.4g}" for tick in ticks[:-1]), f"{ticks[-1]:.4g} {unit}"],
    }


def _svg(figure: Figure) -> Markup:
    return Markup(charts.inline_svg(figure))


def _render(template: str, farm: Farm, seeds: Sequence[int], **values: Any) -> str:
    environment = Environment(
        loader=PackageLoader("windmpc.cli"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["svg"] = _svg
    demand = farm.demand.series(farm.simulation.duration) / 1e6
    return environment.get_template(template).render(
        farm=farm,
        seeds=seeds,
        fleet=tables.describe_fleet(farm),
        sheets=[(turbine, sheet_chart(turbine)) for turbine in farm.types if turbine.sheet],
        plant=tables.describe_plant(farm),
        own_plant=tables.describe_turbines(farm),
        seeds_text=tables.describe_seeds(seeds),
        demand=(demand.min(), demand.max()),
        labels=LABELS,
        version=version("windmpc"),
        settings={
            "controller": farm.controller.model_dump(mode="json", exclude_none=True),
            "simulation": farm.simulation.model_dump(mode="json", exclude_none=True),
            "site": farm.site.model_dump(mode="json", exclude_none=True),
            **({"grid": farm.grid.model_dump(mode="json", exclude_none=True)} if farm.grid else {}),
            "baselines": farm.baselines.model_dump(mode="json", exclude_none=True),
        },
        **values,
    )
