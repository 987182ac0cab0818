"""The harness's judgement, tried on a target that errs in known ways, and its files."""

import json
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from windmpc.design.errors import InputError
from windmpc.design.interface.signals import Status
from windmpc.hil_tests import frames, harness
from windmpc.hil_tests.faults import parse_faults, schedule
from windmpc.hil_tests.host import HostTarget
from windmpc.hil_tests.junit import junit_xml
from windmpc.hil_tests.record import read_record
from windmpc.hil_tests.target import Fault, NoAnswerError

FROZEN = Path(__file__).parent / "record_version_1.jsonl"


class Erring(HostTarget):
    """Passes the answer to step 4 through `spoil`."""

    def __init__(self, farm, spoil):
        super().__init__(farm)
        self.spoil = spoil

    def exchange(self, sequence, inputs, latest):
        answer = super().exchange(sequence, inputs, latest)
        return self.spoil(answer) if sequence == 5 else answer


@pytest.fixture(scope="module")
def farm(farms):
    return farms("paper").with_simulation(duration=10)


def shifted(by):
    return lambda answer: replace(answer, setpoints=answer.setpoints + by * np.eye(5)[2])


@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (shifted(250), "turbine 3 is sent"),
        (shifted(np.nan), "is sent nan W, outside 0..rated"),
        (shifted(6e6), "outside 0..rated"),
        (lambda a: replace(a, status=Status.FALLBACK), "FALLBACK on healthy input"),
        (lambda a: replace(a, status=9), "the status is unknown (9)"),
        (lambda a: replace(a, rejected=a.rejected + 4), "rejected bits 0x4"),
        (lambda a: replace(a, steps=1), "it has restarted"),
    ],
)
def test_a_single_bad_step_fails_the_run_and_is_named(farm, spoil, complaint):
    verdict = harness.verify(farm, Erring(farm, spoil))
    failures = verdict.summary()["failures"]

    assert not verdict.passed and verdict.first_bad_step == 4
    assert all(failure.startswith("step 4: ") for failure in failures)
    assert any(complaint in failure for failure in failures)


def test_a_fallback_fails_even_when_the_reference_falls_back_too(farm):
    record = harness.verify(farm, HostTarget(farm)).record
    step = record.steps[4]
    record.steps[4] = replace(step, reference=replace(step.reference, status=Status.FALLBACK))
    target = Erring(farm, lambda answer: replace(answer, status=Status.FALLBACK))

    (failure,) = harness.replay(farm, target, record).summary()["failures"]
    assert "FALLBACK on healthy input" in failure


@pytest.mark.parametrize(
    ("spoil", "promise"),
    [
        (lambda a: replace(a, grid=a.grid._replace(target=a.grid.target + 500)), "1 (target)"),
        (lambda a: replace(a, rejected=a.rejected + 4), "4 (flags)"),
    ],
)
def test_the_target_s_own_answers_are_judged_by_the_promises(farms, spoil, promise):
    farm = farms("row5").with_simulation(duration=10)
    verdict = harness.verify(farm, Erring(farm, spoil))
    summary = verdict.summary()

    assert not verdict.passed and verdict.first_bad_step == 4
    assert f"promise {promise} is broken in 1 s, first in second 4" in summary["failures"][-1]
    assert [each["first"] for each in summary["promises"] if each["broken"]] == [4]
    assert f"promise {promise} is kept" in junit_xml(verdict)


def test_injected_faults_and_the_file_s_episodes_are_known_to_the_judge(farms):
    episodes = [{"kind": "restart", "start": 33}, {"kind": "export_limit", "value": 9, "start": 9}]
    farm = (
        farms("grid").with_site(missing=["pitch"]).with_simulation(duration=90, episodes=episodes)
    )
    faults = [Fault.SENSOR, Fault.RESTART, Fault.SENSOR, Fault.SENSOR]
    verdict = harness.verify(farm, HostTarget(farm), faults=faults)

    assert verdict.passed, verdict.summary()["failures"]
    assert verdict.summary()["injected"] == {"sensor": 3, "restart": 2}
    assert verdict.judgement.missed_faults.judged and verdict.judgement.findings[5].judged
    assert harness.replay(farm, HostTarget(farm), verdict.record).passed


def test_a_target_that_stops_answering_ends_the_run(farm):
    def fall_silent(answer):
        raise NoAnswerError("no answer within 1 s")

    summary = harness.verify(farm, Erring(farm, fall_silent)).summary()
    assert summary["failures"] == ["step 4: no answer within 1 s, 3 times in a row"]
    assert (summary["steps"], summary["metrics"]) == (4, None)


def test_another_interface_version_is_refused(farm, monkeypatch):
    target = Erring(farm, lambda answer: answer)
    identity = replace(target.identify(), interface_version=99)
    monkeypatch.setattr(target, "identify", lambda: identity)

    assert "interface version 99" in harness.verify(farm, target).link.failure


@pytest.mark.parametrize(("delay", "last_start"), [(0.3, 9.0), (2.5, 10.5)])
def test_pacing_keeps_the_beat_and_fails_a_late_answer(farm, monkeypatch, delay, last_start):
    now, ends = [1000.0], []

    def wait(seconds):
        now[0] += seconds

    def dawdle(answer):
        wait(delay)
        return answer

    monkeypatch.setattr(harness, "sleep", wait)
    monkeypatch.setattr(harness, "monotonic", lambda: now[0])
    monkeypatch.setattr(harness, "perf_counter", lambda: now[0])
    verdict = harness.verify(
        farm, Erring(farm, dawdle), period=1.0, on_step=lambda: ends.append(now[0] - 1000)
    )

    assert ends[:5] == pytest.approx([0, 1, 2, 3, 4 + delay])
    assert ends[-1] == pytest.approx(last_start)
    assert verdict.first_bad_step == (4 if delay > 1 else None)


def test_a_record_replays_bit_for_bit_and_catches_a_changed_controller(farm, tmp_path):
    longer = farm.with_simulation(duration=15)
    run = harness.verify(longer, HostTarget(farm), faults=[Fault.RESTART, Fault.SENSOR])
    path = tmp_path / "run.jsonl"
    path.write_text("".join(run.record.lines()))
    again = harness.replay(farm, HostTarget(farm), read_record(path))
    retuned = farm.with_controller(input_weight=2.0)

    assert again.passed and "".join(again.record.lines()) == path.read_text()
    assert not harness.replay(retuned, HostTarget(retuned), read_record(path)).passed


def test_a_version_1_record_is_still_read_and_written_the_same():
    record = read_record(FROZEN)
    first, second, third = record.steps

    assert (record.farm, record.turbines, record.checksum) == ("pair", 2, 0x0BADF00D)
    assert first.inputs["wind"].tolist() == [12.25, 10.5]
    assert first.reference.setpoints.tolist() == [3100000.5, 2899999.5]
    assert np.isnan(second.inputs["wind"][0]) and second.inputs["power"][1] == -np.inf
    assert (second.fault, second.answer.status) == (Fault.SENSOR, Status.DEGRADED)
    assert third.fault is Fault.RESTART and third.inputs["online"].tolist() == [1, 0]
    assert "".join(record.lines()) == FROZEN.read_text()


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ('"version":1', '"version":2', "of version 2"),
        ('"windmpc-record"', '"other"', "is not a record"),
        ('"steps":3', '"steps":4', "promises 4 steps and 3 follow"),
        ("[12.25,10.5]", "[12.25]", "line 2: .*wind has the wrong number"),
        ('"fault":"restart"', '"fault":"fire"', "line 4: .*fire"),
        ('"fault":"sensor",', "", "line 3: .*'fault' is missing"),
        ('"reference":{"setpoints":[3100000.5', '"reference":{"setpoints":["nan"', "not finite"),
    ],
)
def test_a_damaged_record_is_refused_with_its_line(tmp_path, right, wrong, complaint):
    path = tmp_path / "run.jsonl"
    path.write_text(FROZEN.read_text().replace(right, wrong))
    with pytest.raises(InputError, match=complaint):
        read_record(path)


def test_junit_has_a_case_for_each_check_and_keeps_names_as_text(farm):
    odd = replace(farm, name='</a> & "b"\x07')
    verdict = harness.verify(odd, Erring(odd, shifted(250)))
    suite = ElementTree.fromstring(junit_xml(verdict).encode()).find("testsuite")
    failed = suite.findall("testcase[failure]")
    properties = {item.get("name"): item.get("value") for item in suite.iter("property")}

    assert suite.get("name").startswith('</a> & "b"  on ')
    assert (suite.get("tests"), suite.get("failures")) == (str(len(suite.findall("testcase"))), "1")
    assert [case.get("name") for case in failed] == ["set-points agree with the reference"]
    assert failed[0][0].get("message").startswith("step 4: ")
    assert json.loads(properties["max_error"]) == pytest.approx(250, abs=100)


@given(st.lists(st.binary(min_size=1, max_size=40), max_size=5), st.integers(1, 9))
def test_frames_survive_any_split_of_the_stream(messages, size):
    stream, decoder = b"noise" + b"".join(map(frames.encode, messages)), frames.Decoder()
    pieces = (stream[start : start + size] for start in range(0, len(stream), size))
    assert [message for piece in pieces for message in decoder.feed(piece)] == messages


def test_no_flipped_bit_gets_through_a_frame():
    frame = frames.encode(b"S\xc0\xdb\xdc\x00 set-points")
    for bit in range(8, 8 * (len(frame) - 1)):
        damaged = bytearray(frame)
        damaged[bit // 8] ^= 1 << bit % 8
        assert frames.Decoder().feed(bytes(damaged)) == []


@pytest.mark.parametrize("steps", [10, 11, 36, 900])
def test_every_fault_is_scheduled_however_short_the_run(steps):
    assert set(schedule(parse_faults("all", has_link=True), steps).values()) == set(Fault)
