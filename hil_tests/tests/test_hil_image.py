"""The process image, with no Modbus in the program."""

import subprocess
from pathlib import Path

from windmpc.codegen.programs import Toolchain, link_program


def test_another_fieldbus_gets_the_start_gate_the_watchdogs_and_the_beat(sources):
    files = {name: text for name, text in sources("row5").items() if "modbus" not in name}
    files["bus.c"] = (Path(__file__).parent / "c" / "image_bus.c").read_text()
    run = subprocess.run([link_program(Toolchain.host(), files, ["bus.c"])], capture_output=True)
    assert (run.returncode, run.stdout) == (0, b"")
