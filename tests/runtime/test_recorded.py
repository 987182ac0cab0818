"""A recorded run of today's controller, with a torque curve behind slow links.

It shows a change of behaviour that was not meant. After one that was, record it again:
./run verify slow-site --inject all --duration 150 --seed 4 --record tests/runtime/slow-site.jsonl
"""

import zlib
from pathlib import Path

from windmpc import Farm
from windmpc.design.offline.farm_to_config import configure
from windmpc.hil_tests.harness import replay
from windmpc.hil_tests.host import HostTarget
from windmpc.hil_tests.record import read_record

# The CRC-32 of the design's numbers alone, since its checksum changes with the logic too.
RECORDED_CONFIG = 0x5B951CDF


def test_the_run_replays_bit_for_bit():
    farm, record = Farm.load("slow-site"), read_record(Path(__file__).with_name("slow-site.jsonl"))
    verdict = replay(farm, HostTarget(farm), record)

    assert verdict.passed
    pairs = zip(verdict.record.steps, record.steps, strict=True)
    same = all(now.answer.same_bits(then.answer) for now, then in pairs)
    # Another processor may round one of the design's numbers the other way.
    assert same or zlib.crc32(configure(farm).flat().tobytes()) != RECORDED_CONFIG
