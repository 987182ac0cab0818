"""The registry's layouts are the C compiler's, and hold no pointer."""

import numpy as np
import pytest

from windmpc.design.interface.stage import STAGE
from windmpc.design.interface.state import STATES


@pytest.mark.parametrize(
    "struct", [*STATES["farm"].with_parts(), *STAGE.with_parts()], ids=lambda struct: struct.name
)
def test_numpy_and_the_c_agree_on_every_member(library, struct):
    ffi, name, dtype = library[0], f"windmpc_{struct.name}", struct.dtype(5, 5)
    members = ffi.typeof(name).fields
    assert ffi.sizeof(name) == dtype.itemsize
    assert [(key, field.offset) for key, field in members] == [
        (key, dtype.fields[key][1]) for key in dtype.names
    ]
    assert not any("*" in field.type.cname for _, field in members)


def test_each_turbine_has_the_configs_type_and_link(rig):
    c = rig("site")
    assert (c.farm.rating, c.farm.base_power) == (5, 5e6)
    for name, value, entry in c.config.members():
        for turbine in c.farm.turbines if entry.of != "farm" else ():
            found = getattr(getattr(turbine, entry.of), name)
            assert np.array_equal(
                list(found[0 : value.size]) if value.ndim else [found], value.flat
            )
