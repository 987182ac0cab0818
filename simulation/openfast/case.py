"""The input files of one FAST.Farm run, made from ROSCO's NREL 5 MW decks."""

import math
import shutil
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.farm.description import Farm
from windmpc.design.farm.own_turbine import SMOOTHER_PITCH
from windmpc.simulation.openfast.coupling import EXCHANGES
from windmpc.simulation.openfast.deck import Deck, Value
from windmpc.simulation.openfast.grids import HUB_HEIGHT, MEANDERING, Grids
from windmpc.simulation.openfast.outputs import CHANNELS
from windmpc.simulation.openfast.tools import rosco_files
from windmpc.simulation.openfast.turbsim import SHEAR, WIND_FILE

MAIN_FILE = "farm.fstf"
_PREFIX = "NRELOffshrBsline5MW_Onshore_"
_NEVER = 1e9  # s; the decks' own "never" is 9999.9
_FIRST_MODES = "FlapDOF1", "EdgeDOF", "DrTrDOF", "TwFADOF1", "TwSSDOF1"
_HIGHER_MODES = "FlapDOF2", "YawDOF", "TwFADOF2", "TwSSDOF2"


def rosco_settings(farm: Farm) -> Mapping[str, Value]:
    """The entries of `DISCON.IN`, by name, in which the farm's turbines differ from ROSCO's."""
    turbine, loop = farm.turbine, farm.turbine.torque_loop
    plain = TURBINES[turbine.name]()
    entries: dict[str, Value] = {}
    if turbine.min_pitch != plain.min_pitch:
        winds = np.union1d(turbine.pitch_schedule[0], [0, 100])
        entries["PS_BldPitchMin_N"], entries["PS_WindSpeeds"] = len(winds), tuple(winds.tolist())
        entries["PS_BldPitchMin"] = tuple(np.radians(turbine.least_pitch(winds)).tolist())
    if turbine.min_speed != plain.min_speed:
        entries["VS_MinOMSpd"] = max(turbine.min_speed, 1.0)  # ROSCO refuses zero
    if loop != plain.torque_loop:
        entries |= {"VS_ControlMode": 2 if loop else 1, "VS_Rgn2K": turbine.torque_gain}
        if loop:
            gain = loop.bias * SMOOTHER_PITCH / turbine.rated_speed
            entries |= {"VS_KP": -loop.kp, "VS_KI": -loop.ki, "SS_VSGain": gain}
    return entries


def write_case(
    folder: Path,
    farm: Farm,
    grids: Grids,
    seconds: int,
    *,
    wind: Path | None,
    library: Path,
    address: str,
) -> None:
    """Fill `folder`. The decks name only files in it, and hold no text of the user's."""
    examples = rosco_files() / "Examples"
    stock = examples / "Test_Cases" / "NREL-5MW"
    for path in filter(Path.is_file, stock.rglob("*")):  # not their modes: they may be read-only
        copy = folder / path.relative_to(stock)
        copy.parent.mkdir(exist_ok=True)
        shutil.copyfile(path, copy)
    _structure(Deck(stock / f"{_PREFIX}ElastoDyn.dat"), farm).write(folder / "structure.dat")
    aero = Deck(stock / f"{_PREFIX}AeroDyn15.dat").set({"SumPrint": False})
    aero.set_outputs(CHANNELS["AeroDyn"]).write(folder / "aero.dat")
    for i in range(1, farm.turbines + 1):
        shutil.copyfile(library, folder / f"rosco{i}.so")  # its state is static
        _controller(Deck(stock / "DISCON.IN"), farm, i, address).write(folder / f"rosco{i}.in")
        _servo(Deck(stock / f"{_PREFIX}ServoDyn.dat"), i).write(folder / f"servo{i}.dat")
        _turbine(Deck(stock / "NREL-5MW.fst"), grids, i).write(folder / f"turbine{i}.fst")

    inflow = Deck(examples / "example_inputs" / "FASTFarm_IW.dat")
    if wind is None:
        inflow.set({"WindType": 1, "HWindSpeed": farm.wind.speed, "PLExp": SHEAR})
    else:
        (folder / WIND_FILE).symlink_to(wind)
        inflow.set({"WindType": 3, "FileName_BTS": WIND_FILE})
    inflow.set({"WindVziList": HUB_HEIGHT}).write(folder / "inflow.dat")
    main = Deck(examples / "example_inputs" / "FASTFarm.fstf")
    _farm(main, farm, grids, seconds).write(folder / MAIN_FILE)


def _structure(deck: Deck, farm: Farm) -> Deck:
    share = min(float(farm.demand.series(1)[0]) / farm.turbines, farm.turbine.rated_power)
    speed, pitch = farm.turbine.steady_state(np.array([farm.wind.speed]), share)
    deck.set(dict.fromkeys(_FIRST_MODES, farm.has_flexible_plant))
    deck.set(dict.fromkeys(_HIGHER_MODES, False))
    deck.set({f"BlPitch({blade})": round(pitch.item(), 1) for blade in (1, 2, 3)})
    deck.set({"RotSpeed": round(speed.item() * 30 / math.pi, 1), "SumPrint": False})
    return deck.set_outputs(CHANNELS["ElastoDyn"])


def _controller(deck: Deck, farm: Farm, number: int, address: str) -> Deck:
    link: dict[str, Value] = {
        "LoggingLevel": 0,
        "PRC_Mode": 2,
        "PRC_Comm": 2,
        "ZMQ_Mode": 1,
        "ZMQ_ID": number,
        "ZMQ_CommAddress": address,
        "ZMQ_UpdatePeriod": 1 / EXCHANGES,
    }
    return deck.set(rosco_settings(farm)).set(link)


def _servo(deck: Deck, number: int) -> Deck:
    timers = "TPitManS(1)", "TPitManS(2)", "TPitManS(3)", "TimGenOf", "TYawManS"
    deck.set({"DLL_FileName": f"./rosco{number}.so", "DLL_InFile": f"rosco{number}.in"})
    deck.set(dict.fromkeys(timers, _NEVER)).set({"SumPrint": False})
    return deck.set_outputs(CHANNELS["ServoDyn"])


def _turbine(deck: Deck, grids: Grids, number: int) -> Deck:
    return deck.set(
        {
            "Echo": False,
            "DT": grids.step,
            "EDFile": "structure.dat",
            "AeroFile": "aero.dat",
            "ServoFile": f"servo{number}.dat",
            "SumPrint": False,
            "SttsTime": _NEVER,
            "OutFileFmt": 1,
            "OutFmt": "ES14.6E2",
        }
    )


def _farm(deck: Deck, farm: Farm, grids: Grids, seconds: int) -> Deck:
    """The wakes keep their default length: cut to the farm's, they can vanish in light wind."""
    resolution, diameter = grids.resolution, 2 * farm.turbine.rotor_radius
    for name, low, high in zip("XYZ", grids.farm, grids.rotors[0], strict=True):
        deck.set({f"N{name}_Low": low.count, f"{name}0_Low": low.first})
        deck.set({f"d{name}_Low": low.spacing, f"N{name}_High": high.count})
    deck.set_turbines(
        (x, y, 0.0, f"turbine{i}.fst", *(a.first for a in axes), *(a.spacing for a in axes))
        for i, (x, y, axes) in enumerate(zip(grids.x, grids.y, grids.rotors, strict=True), 1)
    )
    return deck.set_outputs(()).set(
        {
            "TMax": seconds,
            "DT_Low": 1.0,  # the turbines meet once in this time, and so must the controller
            "DT_High": resolution.wind_step,
            "InflowFile": "inflow.dat",
            "NumTurbines": farm.turbines,
            "RotorDiamRef": diameter,
            "dr": resolution.wake_spacing,
            "NumRadii": math.ceil(MEANDERING * diameter / resolution.wake_spacing) + 1,
            "f_c": 1.28 * farm.wind.speed / farm.turbine.rotor_radius,  # as the deck recommends
            "NOutRadii": 0,
            "NOutDist": 0,
        }
    )
