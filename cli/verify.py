"""`windmpc verify`: check the generated C against the reference, in closed loop, on a target."""

import math
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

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
    progress,
    write_text,
)
from windmpc.cli.options import FlexibleOption, PlantOption
from windmpc.design.errors import InputError

if TYPE_CHECKING:
    from windmpc.hil_tests.verdict import Verdict


def verify(
    source: FarmArgument,
    target_name: Annotated[
        str,
        typer.Option(
            "--target",
            metavar="TARGET",
            help="host; the emulators cortex-m7 and armhf; modbus, which starts the daemon here;"
            " or a device, modbus://HOST:PORT or serial://PORT. The device is reset, so it must"
            " not be running a farm.",
        ),
    ] = "host",
    duration: DurationOption = None,
    plant: PlantOption = None,
    flexible: FlexibleOption = None,
    seed: SeedOption = 0,
    inject: Annotated[
        str,
        typer.Option(
            metavar="FAULTS",
            help="Any of drop,late,corrupt,restart,sensor, or all.",
            show_default=False,
        ),
    ] = "",
    real_time: Annotated[
        bool, typer.Option("--real-time", help="One step a second; a later answer fails.")
    ] = False,
    timeout: Annotated[
        float, typer.Option(min=0.01, max=3600, help="Seconds to wait before asking again.")
    ] = 10.0,
    record: Annotated[
        Path | None, typer.Option(metavar="RUN.jsonl", help="Write every input and answer.")
    ] = None,
    replay: Annotated[
        Path | None,
        typer.Option(metavar="RUN.jsonl", help="Send a record's inputs and expect its answers."),
    ] = None,
    junit: Annotated[
        Path | None, typer.Option(metavar="FILE.xml", help="Write the checks as JUnit XML.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Check the generated C against the reference, in closed loop.

    Exits with 1 on any disagreement, on a fallback when the input was healthy, or on a broken
    promise.
    """
    check_outputs(record, junit, inputs=(source, replay) if replay else (source,))
    if replay and (duration or seed or inject or plant or flexible is not None):
        raise InputError(
            "--replay takes the steps and the faults from the record;"
            " leave out --duration, --seed and --inject, and the plant's options"
        )
    if math.isnan(timeout):
        raise InputError("--timeout must be a number of seconds")

    from windmpc.cli.farm_input import announce_plant, load_farm
    from windmpc.hil_tests import harness
    from windmpc.hil_tests.connect import BUILT_HERE, open_target
    from windmpc.hil_tests.faults import parse_faults
    from windmpc.hil_tests.junit import junit_xml
    from windmpc.hil_tests.record import read_record

    farm = load_farm(source, duration, record, junit, plant=plant, flexible=flexible)
    faults = parse_faults(inject, has_link=target_name != "host")
    recorded = read_record(replay) if replay else None
    if recorded:
        harness.check_replay(farm, recorded)
    else:
        harness.check_run(farm)
        announce_plant(farm)
    steps = len(recorded.steps) if recorded else farm.simulation.duration
    period = 1.0 if real_time else None
    if target_name in BUILT_HERE:
        messages.print(f"Building for {target_name} (once; it is cached) ...")
    with (
        closing(open_target(target_name, farm, timeout)) as target,
        progress("Checking steps", steps) as advance,
    ):
        if recorded:
            verdict = harness.replay(farm, target, recorded, period=period, on_step=advance)
        else:
            verdict = harness.verify(
                farm, target, seed=seed, faults=faults, period=period, on_step=advance
            )

    summary = verdict.summary()
    if recorded:
        summary["recorded_checksum"] = f"{recorded.checksum:08x}"
        summary["controller_changed"] = recorded.checksum != verdict.record.checksum
    try:  # a closed pipe must not cost the files, nor a full disk the verdict
        if junit:
            write_text(junit, junit_xml(verdict))
        if record and verdict.record.steps:
            write_text(record, "".join(verdict.record.lines()))
        elif record:
            messages.print(f"No step was run, so {record} was not written.")
    finally:
        if as_json:
            print_json(summary)
        else:
            _print(verdict, summary)
    if not verdict.passed:
        raise typer.Exit(1)


def _print(verdict: "Verdict", summary: dict[str, Any]) -> None:
    from windmpc.cli.tables import print_table, run_table

    lines = [f"{summary['farm']}, design {summary['checksum']}, on {summary['target']}"]
    if summary["steps"]:
        lines += ["", *(f"  {label:<15}{text}" for label, text in _figures(summary).items())]
    console.print("\n".join(lines), soft_wrap=True)
    if verdict.metrics:
        print_table(run_table(verdict.metrics))
    else:
        console.print()
    if verdict.judgement and not verdict.judgement.broken:
        console.print(str(verdict.judgement), soft_wrap=True)
    for failure in summary["failures"]:
        console.print(f"FAILED: {failure}", style="bold red", soft_wrap=True)
    if summary.get("controller_changed"):
        console.print(
            f"The controller has changed since this record was made: its design was"
            f" {summary['recorded_checksum']}, and is now {summary['checksum']}. Either the farm"
            " file or the version of windmpc differs. If that is meant, record the run again.",
            style="bold",
            soft_wrap=True,
        )
    if verdict.passed:
        console.print(f"PASSED: all {summary['steps']} steps agree", style="bold green")


def _figures(summary: dict[str, Any]) -> dict[str, str]:
    steps = summary["steps"]
    rows = {
        "Agreement": f"within {summary['max_error']:.3g} W of the reference in {steps} steps"
        f" ({summary['tolerance']:g} W allowed)",
        "Status": f"{_counts(summary['statuses'])}; {summary['fallbacks']} fallbacks",
    }
    if (solved := summary["reference_steps"] or steps) < steps:
        rows["Sampled"] = (
            f"Clarabel solved {solved} of them; in the others, this computer's build stood in"
        )
    on_host = summary["steps_with_host_bits"] is None
    if not on_host:
        rows["Same bits"] = (
            f"as this computer in {summary['steps_with_host_bits']} of {steps} steps"
        )
    for label, key in (("Step" if on_host else "Round trip", "step"), ("Reference", "reference")):
        if times := summary[f"{key}_ms"]:
            rows[label] = f"median {times['median']:.3f} ms, slowest {times['max']:.3f} ms"
    if cost := summary["target_cost"]:
        rows["On the target"] = (
            f"median {cost['median']:,.0f}, most {cost['max']:,.0f} {cost['unit']}"
        )
    if summary["stack_bytes"]:
        rows["Stack"] = f"{summary['stack_bytes']:,} bytes"
    rows["Iterations"] = "median {median:g}, most {max:g}".format(**summary["iterations"])
    if summary["injected"]:
        rows["Injected"] = _counts(summary["injected"])
    if summary["retries"]:
        rows["Retries"] = str(summary["retries"])
    return rows


def _counts(counts: dict[str, int]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.items())
