"""`windmpc compare`: every controller in the same winds."""

from windmpc.cli.common import (
    DurationOption,
    FarmArgument,
    JsonOption,
    check_outputs,
    console,
    messages,
    print_json,
    write_text,
)
from windmpc.cli.options import (
    DaskOption,
    FirstSeedOption,
    FlexibleOption,
    JobsOption,
    PlantOption,
    ReportOption,
    SeedsOption,
)


def compare(
    source: FarmArgument,
    seeds: SeedsOption = 10,
    first_seed: FirstSeedOption = 0,
    duration: DurationOption = None,
    plant: PlantOption = None,
    flexible: FlexibleOption = None,
    report: ReportOption = None,
    jobs: JobsOption = None,
    dask: DaskOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare the MPC with the baselines in the same winds."""
    check_outputs(report, inputs=(source,))

    from windmpc.cli import tables
    from windmpc.cli.contenders import comparison, load_scenario, own_row, run_all, run_one
    from windmpc.simulation.study import mean_figures

    farm = load_scenario(source, duration, report, plant=plant, flexible=flexible)
    rows, winds = comparison(farm), list(range(first_seed, first_seed + seeds))
    results = run_all(rows, winds, jobs, dask)
    means = {name: mean_figures(runs) for name, runs in results.items()}
    name, rival = own_row(farm), tables.rival_of(means, farm)
    if report:
        from windmpc.cli.report import run_page

        # Run again here, alone, so that the page's step times are not those of a busy machine.
        run = run_one(name, rows[name], first_seed)
        write_text(report, run_page(farm, name, run, results, winds))
        messages.print(f"wrote {report}")

    if as_json:
        print_json(
            {
                "farm": farm.name,
                "plant": farm.simulation.plant,
                "seeds": winds,
                "controllers": means,
                "runs": results,
                "rival": rival,
                "ratios": {
                    key: vars(ratio)
                    for key, ratio in tables.ratios(results[name], results[rival]).items()
                },
            }
        )
    else:
        console.print(tables.describe(farm, winds))
        console.print(tables.describe_lead(results, name, rival, farm))
        for table in tables.comparison_tables(means, farm):
            tables.print_table(table)
