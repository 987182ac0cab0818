"""The cyclic map as ordinary masters meet it. The daemon's clock moves only when a test says so."""

import re
import struct
import subprocess
import sys
import time
from contextlib import closing
from itertools import pairwise

import numpy as np
import pytest

from windmpc import Controller, Status
from windmpc.codegen.programs import Toolchain
from windmpc.design.interface.signals import Rejected, SetBy
from windmpc.examples.modbus_master import Link, Master
from windmpc.examples.modbus_turbines import Turbines
from windmpc.export import cyclic_map
from windmpc.export.registers import STALE
from windmpc.hil_tests.builds import modbus_daemon
from windmpc.hil_tests.daemon import Daemon
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.plant import Plant

READING = {
    "wind": [12.0, 11.2, 10.6, 10.2, 9.8],
    "pitch": [8.3, 6.4, 4.7, 3.2, 1.5],
    "rotor_speed": [1.267] * 5,
    "generator_speed": [122.9] * 5,
    "power": [3e6] * 5,
}
ORDERS = ["high-first", "low-first"]


def as_floats(reading):
    return {name: np.float32(value).astype(float)[()] for name, value in reading.items()}


def assert_rounded_down(shown, exact):
    shown, exact = np.float32(shown), np.float64(exact)
    assert np.all((shown <= exact) & (exact < np.nextafter(shown, np.inf)))


@pytest.mark.parametrize("order", ORDERS)
def test_mbpoll_alone_gets_the_hosts_setpoints(serve, farms, need, order):
    need("mbpoll")
    daemon = serve("paper", "--word-order", order, "--clock", "system", "--watchdog-ms", "600000")

    def mbpoll(address, kind, *values, count=1):
        what = ["127.0.0.1", *map(str, values)] if values else ["-c", str(count), "127.0.0.1"]
        options = f"-1 -0 -o 10 -p {daemon.port} -t 4:{kind} -r {address}".split()
        command = ["mbpoll", *options, *["-B"] * (order == "high-first"), *what]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        return [float(value) for value in re.findall(r"(?m)^\[\d+\]:\s+(\S+)", printed)]

    assert mbpoll(20002, "float") == [123456]
    for address, values in zip(range(11000, 16000, 1000), READING.values(), strict=True):
        mbpoll(address, "float", *values)
    mbpoll(10002, "float", 14e6)
    deadline, steps = time.monotonic() + 120, 0
    while time.monotonic() < deadline and not (steps and mbpoll(20008, "int") == [steps]):
        time.sleep(0.1)
        steps, shown = mbpoll(20008, "int")[0], mbpoll(21000, "float", count=5)
        status = mbpoll(20014, "int")

    controller = Controller(farms("paper"))
    results = [controller.step(**as_floats(READING | {"demand": 14e6})) for _ in range(int(steps))]
    assert shown == pytest.approx(results[-1].setpoints, rel=1e-5)  # mbpoll prints six digits
    assert status == [Status.OPTIMAL]


@pytest.mark.parametrize("order", ORDERS)
def test_writes_may_come_in_any_order_size_and_connection(serve, master_of, farms, order):
    daemon, rng = serve("paper", "--word-order", order), np.random.default_rng(1)
    masters = [master_of(daemon, low_first=order == "low-first") for _ in range(3)]
    plant, controller = Plant(farms("paper")), Controller(farms("paper"))
    for second in range(12):
        reading, pieces = as_floats(plant.measure()), []
        for name, values in reading.items():
            start, words = masters[0].place(name, "write")[0], masters[0].words(values)
            cuts = [0, *(k for k in range(1, len(words)) if rng.random() < 0.4)]
            pieces += zip(start + np.array(cuts), np.split(words, cuts[1:]), strict=True)
        for k in rng.permutation(len(pieces)):
            link, address, words = (
                rng.choice(masters).link,
                int(pieces[k][0]),
                pieces[k][1].tolist(),
            )
            if len(words) == 1:
                assert not link.write_register(address, words[0]).isError()
            elif rng.random() < 0.5:
                assert not link.write_registers(address, words).isError()
            else:
                both = {"read_address": 20008, "read_count": 2, "write_address": address}
                assert sum(link.readwrite_registers(**both, values=words).registers) == second
        daemon.advance(1000)
        expected = controller.step(**reading)

        assert_rounded_down(masters[0].read("setpoints"), expected.setpoints)
        assert masters[1].read("status") == expected.status
        plant.advance(expected.setpoints)
    assert (masters[2].read("steps"), masters[2].read("refused")) == (12, 0)


def test_functions_3_4_and_23_read_the_same_and_nothing_outside_the_map(serve, master_of):
    daemon = serve("paper")
    master = master_of(daemon)
    master.write(**READING, demand=15e6)
    daemon.advance(1000)
    link = master.link
    for address, count in [(10000, 6), (15000, 10), (20000, 26), (21001, 9), (31000, 10)]:
        both = link.readwrite_registers(
            read_address=address, read_count=count, write_address=10100, values=[0, 0]
        )
        assert both.registers == link.read_holding_registers(address, count=count).registers
        assert both.registers == link.read_input_registers(address, count=count).registers
        assert any(both.registers)
    for address, count in [(10999, 2), (11000, 12), (20000, 2), (31000, 2), (65535, 2)]:
        assert link.write_registers(address, [1] * count).exception_code == 2
    assert link.read_input_registers(21000, count=11).exception_code == 2
    assert "function 16 (12 registers from 11000) goes outside the maps" in daemon.log()


def test_no_address_moves_with_the_number_of_turbines():
    def addresses(turbines):
        tables = cyclic_map.inputs, cyclic_map.outputs, cyclic_map.ages
        return [register for table in tables for register in table(turbines).values()]

    largest = addresses(250)
    assert [r.address for r in addresses(1)] == [r.address for r in largest]
    assert all(r.end <= after.address for r, after in pairwise(largest))


def words_of(layout, value):
    data = struct.pack(layout, value)
    return list(struct.unpack(f">{len(data) // 2}H", data))


MISTAKES = {
    "words reversed": lambda watts: (10002, words_of(">f", watts)[::-1]),
    "DINT": lambda watts: (10002, words_of(">i", watts)),
    "DINT, words reversed": lambda watts: (10002, words_of(">i", watts)[::-1]),
    "LREAL": lambda watts: (10002, words_of(">d", watts)),
    "counted from 1": lambda watts: (10003, words_of(">f", watts)),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_demand_in_a_wrong_encoding_is_never_used(serve, master_of, mistake):
    daemon = serve("paper")
    master = master_of(daemon)
    for watts in [
        15_000_000,
        9_000_000,
        17_366_863,
        18_241_157,
        *np.random.default_rng(2).integers(1e5, 25e6, 120),
    ]:
        master.write(reset=1, power=READING["power"])
        for _ in range(2):
            master.link.write_registers(*MISTAKES[mistake](watts))
        daemon.advance(1000)
        assert master.read("status") == STALE and master.read("refused") > 0, watts
    assert re.search(r"127\.0\.0\.1: register 1000[24]: .*(encoding|half)", daemon.log())


def test_word_test_settles_a_demand_that_makes_sense_in_both_orders(serve, master_of):
    daemon = serve("paper")
    master, both_ways = master_of(daemon), struct.unpack(">f", bytes.fromhex("4b644a00"))[0]
    assert master.attempt(demand=both_ways) == 3
    assert master.attempt(word_test=123456, demand=both_ways) == 0
    assert master.link.write_registers(10000, words_of(">i", 123456)).exception_code == 3
    assert master.attempt(demand=15e6) == 3
    assert master.attempt(demand=0) == 0  # which is the same in any encoding
    master.write(reset=1, demand=15e6)
    assert master.attempt(demand=both_ways) == master.attempt(demand=np.nan) == 0


def test_measurements_in_the_wrong_order_give_no_answer_until_they_are_right(serve, master_of):
    daemon = serve("paper")
    right, wrong = master_of(daemon), master_of(daemon, low_first=True)
    rng = np.random.default_rng(3)
    for _ in range(20):
        wrong.write(**{name: rng.normal(1, 0.01, 5) * v for name, v in READING.items()})
        right.write(demand=15e6)
        daemon.advance(1000)
        assert right.read("status") == STALE
    right.write(**READING)
    daemon.advance(1000)
    assert right.read("status") == Status.OPTIMAL


def test_it_starts_on_a_whole_scan_and_never_on_the_designs_demand(serve, master_of):
    daemon = serve("paper")
    master = master_of(daemon)
    for _ in range(3):
        master.write(power=READING["power"])
        daemon.advance(900)
    master.write(demand=2e6)
    daemon.advance(400)
    assert (master.read("steps"), master.read("status")) == (0, STALE)
    assert master.read("setpoints") == [0] * 5

    master.write(**READING)
    daemon.advance(1900)
    assert (master.read("steps"), master.read("rejected")) == (1, [0] * 5)
    assert sum(master.read("setpoints")) == pytest.approx(2e6, abs=100)


def test_old_values_reach_the_step_as_missing(serve, master_of, farms):
    farm, daemon = farms("grid"), serve("grid", "--watchdog-ms", "1500")
    master, plant, controller = master_of(daemon), Plant(farm), Controller(farm)
    silent = {"wind": (4, 7), "frequency": (8, 11), "online": (12, 15), "reserve": (16, 19)}
    silent |= {"meter": (18, 21), "demand": (20, 98), "export_limit": (30, 34)}
    written, seen = {}, set()
    for second in range(100):
        reading = plant.measure() | {"frequency": 50 + 0.3 * (second == 6)}
        reading |= {"export_limit": 7e6} if second >= 25 else {}
        reading = as_floats(reading | ({"reserve": 1e6} if second >= 3 else {}))
        for name, (start, end) in silent.items():
            if start <= second < end:
                del reading[name]
        master.write(word_test=123456, **reading)
        daemon.advance(1000)
        written = {name: np.nan * value for name, value in written.items()} | reading
        expected = controller.step(**written)

        assert_rounded_down(master.read("setpoints"), expected.setpoints)
        for name in ("target", "available", "firm"):
            assert_rounded_down(master.read(name), getattr(expected, name))
        assert master.read("rejected") == expected.rejected.tolist()
        assert (master.read("status"), master.read("set_by")) == (expected.status, expected.set_by)
        assert master.read("limited") == expected.limited
        assert master.read("old") == sum(np.size(written[n]) for n in written.keys() - reading)
        seen |= {expected.set_by.name, *(bit.name for bit in Rejected(int(expected.rejected[0])))}
        plant.advance(expected.setpoints)
    assert seen >= {name.upper() for name in silent} | {SetBy.FALLBACK_DEMAND.name}


def test_with_no_measurement_there_is_no_answer_and_the_demand_may_last_longer(serve, master_of):
    daemon = serve("paper", "--demand-watchdog-ms", "60000")
    master = master_of(daemon)
    master.write(**READING, demand=15e6)
    daemon.advance(3500)
    assert (master.read("status"), master.read("wind_age")) == (Status.OPTIMAL, [3500] * 5)
    assert master.read("meter_age") == 2**31 - 1
    daemon.advance(500)
    assert (master.read("status"), master.read("old")) == (STALE, 25)
    master.write(**READING)
    daemon.advance(1000)
    assert master.read("status") == Status.OPTIMAL
    assert re.findall(r"cyclic map: status (\d)", daemon.log()) == ["0", "4", "0"]


def test_a_late_half_is_not_paired_with_an_old_one(serve, master_of):
    daemon = serve("paper")
    master = master_of(daemon)
    high, low = master.words(15e6)
    master.link.write_register(10003, low + 1)
    daemon.advance(1000)
    master.link.write_register(10002, high)
    assert (master.read("demand_age"), master.read("refused")) == (2**31 - 1, 1)
    master.link.write_register(10003, low)
    assert master.read("demand_age") == 0


def test_the_example_on_a_100_ms_scan_has_the_hosts_error(serve, farms):
    farm, daemon = farms("row5").with_simulation(duration=40), serve("row5")
    plant = Plant(farm)
    with (
        closing(Turbines(plant)) as turbines,
        closing(Link(turbines.port)) as gateway,
        closing(Link(daemon.port)) as link,
    ):
        master = Master(farm, link, turbines, gateway)
        for _ in range(401):
            master.scan()
            daemon.advance(100)
    error = np.sqrt(np.mean((turbines.power - plant.demand) ** 2))

    assert error == pytest.approx(
        metrics(simulate(farm, Controller(farm)), farm)["farm_error"], 0.1
    )


def test_the_example_runs_as_a_program_and_checks_the_design(sources, need):
    need("modbus")
    with closing(Daemon(modbus_daemon(Toolchain.host(), sources("row5")))) as daemon:
        command = [sys.executable, "-m", "windmpc.examples.modbus_master", f"--port={daemon.port}"]
        good, other = (
            subprocess.run([*command, farm, "--duration=1"], capture_output=True, text=True)
            for farm in ("row5", "site")
        )
    assert re.fullmatch(r" +0 s  OPTIMAL +1[45]\.\d+ of 15.000 MW\nfarm error: .*\n", good.stdout)
    assert other.returncode == 2 and "the daemon is not of site" in other.stderr
