"""Memory that the controller takes on Cortex-M7, read from the compiler's own output."""

import re
import subprocess
from dataclasses import dataclass
from graphlib import TopologicalSorter

from windmpc.codegen.programs import Files, compile_objects, core_sources
from windmpc.hil_tests.builds import CORTEX_M7, cortex_m7_firmware

_POINTER = "__indirect_call"


@dataclass(frozen=True)
class CallGraph:
    """Who calls whom in the controller, and each function's stack frame in bytes."""

    calls: dict[str, set[str]]
    frames: dict[str, int]  # only functions of the package with a frame of fixed size

    def deepest(self, function: str) -> int:
        """The stack of the worst call chain. Raises `graphlib.CycleError` on any recursion."""
        depth: dict[str, int] = {}
        for name in TopologicalSorter(self.calls).static_order():
            below = max((depth[callee] for callee in self.calls.get(name, ())), default=0)
            depth[name] = self.frames.get(name, 0) + below
        return depth[function]

    def unmeasured(self) -> set[str]:
        """Library functions, and those with frames of variable size."""
        return set(self.calls).union(*self.calls.values()) - set(self.frames)


def call_graph(sources: Files) -> CallGraph:
    """From what gcc writes with `-fcallgraph-info`."""
    objects = compile_objects(CORTEX_M7, sources, core_sources(sources))
    text = "".join(path.with_suffix(".ci").read_text() for path in objects)
    nodes = re.findall(r'node: { title: "([^"]+)" label: "[^"]*\\n(\d+) bytes \(static\)', text)
    calls: dict[str, set[str]] = {name: set() for name, _ in nodes}
    for caller, callee in re.findall(r'sourcename: "([^"]+)" targetname: "([^"]+)"', text):
        calls.setdefault(caller, set()).add(callee)
    # QOCO calls its linear algebra through pointers: the static functions that nothing else calls.
    called = set().union(*calls.values())
    if _POINTER in called:
        calls[_POINTER] = {name for name, _ in nodes if ":" in name and name not in called}
        nodes.append((_POINTER, 0))
    return CallGraph(calls, {name: int(size) for name, size in nodes})


def footprint(sources: Files) -> dict[str, int]:
    """Bytes of the whole firmware, serial link included. RAM is without the stack."""
    command = ["arm-none-eabi-size", "-A", str(cortex_m7_firmware(sources))]
    table = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    sizes = {name: int(size) for name, size in re.findall(r"(?m)^(\.\S+) +(\d+)", table)}
    data = sizes.get(".data", 0)
    return {
        "flash_bytes": sizes[".text"] + sizes.get(".ARM.exidx", 0) + data,
        "ram_bytes": sizes[".bss"] + data,
        "stack_bound_bytes": call_graph(sources).deepest("windmpc_step"),
    }
