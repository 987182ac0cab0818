"""`windmpc simulate`: one controller, one wind."""

from pathlib import Path
from typing import Annotated

import typer

from windmpc.cli.common import (
    DurationOption,
    FarmArgument,
    JsonOption,
    SeedOption,
    check_outputs,
    console,
    messages,
    print_json,
    write_text,
)
from windmpc.cli.options import (
    ControllerName,
    ControllerOption,
    FlexibleOption,
    PlantOption,
    ReportOption,
)


def simulate(
    source: FarmArgument,
    controller: ControllerOption = ControllerName.drmpc,
    seed: SeedOption = 0,
    duration: DurationOption = None,
    plant: PlantOption = None,
    flexible: FlexibleOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="RUN.csv", help="Write every second of the run.")
    ] = None,
    report: ReportOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run one controller against the simulated farm, and judge it by its promises.

    A broken promise is named, and the exit status is 0 all the same.
    """
    check_outputs(out, report, inputs=(source,))

    from windmpc.cli import tables
    from windmpc.cli.contenders import contender, judge_one, load_scenario, run_all, run_one
    from windmpc.cli.run_csv import write_run
    from windmpc.simulation.baselines import BASELINES
    from windmpc.simulation.metrics import metrics, status_counts, step_times

    farm = load_scenario(source, duration, out, report, plant=plant, flexible=flexible)
    name = controller.value
    row = contender(name, farm)
    run = run_one(name, row, seed)
    figures = metrics(run, farm)
    if out:
        write_run(out, run)
        messages.print(f"wrote {out}")
    if report:
        from windmpc.cli.report import run_page

        rivals = {rival: contender(rival, farm) for rival in BASELINES if rival != name}
        jobs = 1 if farm.simulation.plant == "builtin" else None  # where workers pay their way
        results = run_all(rivals, [seed], jobs, None) | {name: [figures]}
        results = {each: results[each] for each in ControllerName if each in results}
        write_text(report, run_page(farm, name, run, results, [seed]))
        messages.print(f"wrote {report}")

    judgement = judge_one(row, run, seed)
    if as_json:
        print_json(
            {
                "farm": farm.name,
                "controller": name,
                "plant": farm.simulation.plant,
                "seed": seed,
                "steps": len(run.demand),
                "metrics": figures,
                "status": status_counts(run),
                "step_time": step_times(run),
                "promises": judgement.summary(),
            }
        )
    else:
        console.print(f"{tables.describe(farm, [seed])}, {name}")
        tables.print_table(tables.run_table(figures))
        console.print(tables.describe_steps(run))
        console.print(str(judgement), style="bold red" * bool(judgement.broken), soft_wrap=True)
