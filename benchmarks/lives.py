"""Generated lives of farms, judged by the six promises.

python -m windmpc.benchmarks.lives [--lives N] [--first-seed N] [--sizes N ...] [--jobs N]
python -m windmpc.benchmarks.lives --shrink SEED [--promise N] [--sizes N ...] > short.toml
"""

import argparse
import logging
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from windmpc.bindings.controller import Controller
from windmpc.design.errors import InputError, ToolchainError
from windmpc.simulation.judge.finding import Finding
from windmpc.simulation.judge.verdict import NAMES, Judgement, judge
from windmpc.simulation.lives.farms import SIZES, draw_life
from windmpc.simulation.lives.life import Life
from windmpc.simulation.lives.shrinking import shrink
from windmpc.simulation.loop import simulate
from windmpc.simulation.study import on_cores

FLAGS = 4  # the promise whose false alarms count as a rate
MOST_FALSE_FLAGS = 1e-5  # for each turbine-second
PROGRESS_EVERY = 50  # lives
MOST_LISTED = 12  # seeds in a row of the table


@dataclass(frozen=True)
class Lived:
    """One life's outcome."""

    seed: int
    turbines: int
    steps: int
    judgement: Judgement

    @property
    def failures(self) -> list[Finding]:
        """The broken promises, in their order. False flags are none of them."""
        missed = self.judgement.missed_faults
        findings = (missed if f.number == FLAGS else f for f in self.judgement.findings)
        return [finding for finding in findings if finding.broken]

    def lines(self) -> list[str]:
        """What went wrong, if anything did."""
        found = [str(finding) for finding in self.failures]
        if count := self.judgement.false_flags:
            found.append(f"{count} false flags; {self.judgement.findings[FLAGS - 1]}")
        return [f"seed {self.seed}, {self.turbines} turbines: {text}" for text in found]


def live(life: Life) -> Lived:
    logging.disable(logging.WARNING)  # nobody wrote this farm file, so nobody needs notes on it
    try:
        farm = life.farm()
    finally:
        logging.disable(logging.NOTSET)
    run = simulate(farm, Controller(farm), life.seed)
    return Lived(life.seed, farm.turbines, len(run.status), judge(farm, run, life.seed, Controller))


def _live_seed(sizes: Mapping[int, float], seed: int) -> Lived:
    try:
        return live(draw_life(seed, sizes))
    except Exception as error:
        error.add_note(f"in the life of seed {seed}")
        raise


def false_flag_rate(lives: Sequence[Lived]) -> float:
    flags = sum(each.judgement.false_flags for each in lives)
    return flags / max(sum(each.turbines * each.steps for each in lives), 1)


def passed(lives: Sequence[Lived]) -> bool:
    return not any(each.failures for each in lives) and false_flag_rate(lives) < MOST_FALSE_FLAGS


def totals(lives: Sequence[Lived]) -> str:
    return (
        f"{len(lives):,} lives, {sum(each.steps for each in lives):,} steps,"
        f" {sum(each.turbines * each.steps for each in lives):,} turbine-seconds;"
        f" {sum(bool(each.failures) for each in lives)} broken;"
        f" {sum(each.judgement.false_flags for each in lives):,} false flags,"
        f" {false_flag_rate(lives):.2g} a turbine-second (the limit is {MOST_FALSE_FLAGS:g})"
    )


def table(lives: Sequence[Lived]) -> str:
    rows = [
        "| Promise | Seconds judged | Lives broken | Seed (first second) |",
        "|---|--:|--:|---|",
    ]
    for number, name in enumerate(NAMES, 1):
        judged = sum(each.judgement.findings[number - 1].judged for each in lives)
        seeds = [f"{e.seed} ({f.first})" for e in lives for f in e.failures if f.number == number]
        listed = ", ".join(seeds[:MOST_LISTED] + ["..."] * (len(seeds) > MOST_LISTED))
        rows.append(f"| {number} {name} | {judged:,} | {len(seeds)} | {listed} |")
    return "\n".join(rows)


def run(seeds: Sequence[int], sizes: Mapping[int, float], jobs: int | None) -> bool:
    """Prints each failure as it comes, and the figures so far now and then."""
    lives: list[Lived] = []
    try:
        for lived in on_cores(partial(_live_seed, sizes), seeds, jobs):
            lives.append(lived)
            for line in lived.lines():
                print(line, flush=True)
            if len(lives) % PROGRESS_EVERY == 0 and len(lives) < len(seeds):
                findings = zip(*(each.judgement.findings for each in lives), strict=True)
                judged = " / ".join(f"{sum(f.judged for f in each):,}" for each in findings)
                print(f"to seed {lived.seed}: {totals(lives)}; judged {judged} s", flush=True)
    finally:
        print(f"\n{table(lives)}\n\n{totals(lives)}", flush=True)
    return passed(lives)


def shortened(life: Life, promise: int | None, sizes: Mapping[int, float]) -> Life:
    """A short life that breaks this promise too; by default, the one that is broken first.

    For promise 4, that is a missed fault if the life has one, and else a false flag.
    """
    lived = live(life)
    sought = [f for f in lived.failures if promise in (None, f.number)]
    if not sought and not (lived.judgement.false_flags and promise in (None, FLAGS)):
        raise InputError(f"seed {life.seed} breaks no such promise; give the same --sizes")
    number = min(sought, key=lambda finding: finding.first or 0).number if sought else None

    def first_break(simpler: Life) -> int | None:
        lived = live(simpler)
        if number is not None:
            return next((f.first for f in lived.failures if f.number == number), None)
        return lived.judgement.findings[FLAGS - 1].first if lived.judgement.false_flags else None

    return shrink(life, first_break, sizes)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--lives", type=int, default=200, help="of 1,000 steps each")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument(
        "--sizes", type=int, nargs="+", choices=SIZES, default=SIZES, help="numbers of turbines"
    )
    parser.add_argument("--jobs", type=int, help="processes; by default, one per core")
    parser.add_argument("--shrink", type=int, metavar="SEED", help="print a short farm file")
    parser.add_argument(
        "--promise", type=int, choices=range(1, 7), help="that --shrink keeps broken"
    )
    arguments = parser.parse_args(argv)
    first, count, jobs = arguments.first_seed, arguments.lives, arguments.jobs
    if min(count, 1 if jobs is None else jobs) < 1 or min(first, arguments.shrink or 0) < 0:
        parser.error("--lives and --jobs must be at least 1, and a seed at least 0")
    if arguments.promise and arguments.shrink is None:
        parser.error("--promise has no effect without --shrink")
    sizes = {size: share for size, share in SIZES.items() if size in arguments.sizes}
    try:
        if arguments.shrink is None:
            return int(not run(range(first, first + count), sizes, jobs))
        short = shortened(draw_life(arguments.shrink, sizes), arguments.promise, sizes)
    except (InputError, ToolchainError) as error:
        parser.exit(2, f"error: {error}\n")
    except KeyboardInterrupt:
        return 130
    print("".join(f"# {line}\n" for line in live(short).lines()) + short.text, end="")
    return 0


if __name__ == "__main__":
    sys.exit(main())
