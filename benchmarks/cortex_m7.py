"""Instructions per step and memory on an emulated Cortex-M7, in closed loop.

python -m windmpc.benchmarks.cortex_m7 [FARM]... [--duration SECONDS] [--seed N]
"""

import argparse
import json
import sys
from contextlib import closing
from typing import Any

from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.export.folder import source_files
from windmpc.hil_tests.connect import open_target
from windmpc.hil_tests.footprint import footprint
from windmpc.hil_tests.harness import verify

CLOCK_HZ = 480e6


def measure(farm: Farm, seed: int = 0) -> dict[str, Any]:
    """The time is an estimate at one instruction a cycle: the emulator knows no cycles."""
    with closing(open_target("cortex-m7", farm, timeout=120.0)) as target:
        summary = verify(farm, target, seed=seed).summary()
    kept = ("passed", "failures", "steps", "steps_with_host_bits", "max_error", "iterations")
    figures = {key: summary[key] for key in (*kept, "stack_bytes")}
    if cost := summary["target_cost"]:
        figures["instructions"] = {key: cost[key] for key in ("median", "p99", "max")}
        figures["estimated_worst_ms_at_480_mhz"] = 1e3 * cost["max"] / CLOCK_HZ
    return figures | footprint(source_files(farm))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("farms", nargs="*", default=["paper", "row5"], metavar="FARM")
    parser.add_argument("--duration", type=int, default=900, help="seconds of simulated time")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if arguments.duration < 10:
        parser.error("--duration must be at least 10")
    try:
        farms = {name: Farm.load(name) for name in arguments.farms}
        results = {
            name: measure(farm.with_simulation(duration=arguments.duration), arguments.seed)
            for name, farm in farms.items()
        }
    except (InputError, ToolchainError) as error:
        parser.exit(2, f"error: {error}\n")
    print(json.dumps(results, indent=2))
    return int(not all(result["passed"] for result in results.values()))


if __name__ == "__main__":
    sys.exit(main())
