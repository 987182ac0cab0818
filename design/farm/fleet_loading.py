"""Which turbine stands at each of a farm file's positions, and what it is called."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.farm.file_tables import FarmFile
from windmpc.design.farm.turbine_loading import own_keys, read_turbine
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.interface.constants import MOST_TYPES
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.turbine import Turbine
from windmpc.design.readers.coordinates import Positions
from windmpc.design.readers.toml import TomlFile, nearest

LONGEST_NAME = 60
_RESERVED = "nrel-5mw", "iea-15mw"  # a farm file of version 1 may give any other name to its own


def _key(name: str) -> str:
    """So that FLORIS's nrel_5MW is nrel-5mw."""
    return re.sub(r"[\s_-]+", "-", name.strip().casefold())


class Types:
    """A farm file's turbine types, each read when it is first needed. Notes go to `notes`."""

    def __init__(
        self, file: TomlFile, tables: FarmFile, layout: Positions, notes: list[str]
    ) -> None:
        self._file, self._tables, self._layout, self._notes = file, tables, layout, notes
        self._given = {_key(name): name for name in tables.types}
        if len(self._given) < len(tables.types):
            raise file.error(("types",), "two types have one name but for its case; rename one")
        self._used: set[str] = set()

    def fleet(self, warnings: list[str]) -> Fleet:
        """The types that the farm file names, or else those of its layout, or else the default."""
        tables, layout, count = self._tables, self._layout, len(self._layout.x)
        has_one = "turbine" in tables.farm.model_fields_set or tables.turbine is not None
        if (names := tables.farm.types) is not None:
            if has_one:
                problem = "give either types, or turbine and [turbine], not both"
                raise self._file.error(("farm", "types"), problem)
            if len(names) != count:
                problem = f"has {len(names)} entries for {count} turbines; give one for each"
                raise self._file.error(("farm", "types"), problem)
            return self._fleet(names, "types")
        cure = "remove [farm] turbine and [turbine]" if has_one else 'set mode = "farm"'
        if layout.types and not has_one and (tables.types or tables.controller.mode == "farm"):
            known = len(self._notes)
            try:
                return self._fleet(layout.types, "layout")
            except InputError as error:
                if tables.types:
                    raise
                del self._notes[known:]
                cure = f"mend this: {error}"
        kinds = list({_key(name): name[:40] for name in layout.types if name}.values())
        if len(kinds) > 1 or (cure.startswith("mend") and layout.sheets):
            warnings.append(
                f"the layout has {len(kinds)} turbine type{'s' * (len(kinds) != 1)}"
                f" ({', '.join(map(repr, kinds[:5]))}), but every position gets the farm file's"
                f" one turbine; to take the layout's, {cure}"
            )
        return Fleet.of(self._only(), count)

    def named(self, name: str, place: tuple[str, ...]) -> Turbine:
        """One of `[types]`, a built-in turbine, or one that the layout describes."""
        key, file = _key(name), self._file
        self._used.add(key)
        figures = self._tables.types[self._given[key]] if key in self._given else TurbineTable()
        sheets = {_key(own): sheet for own, sheet in self._layout.sheets.items()}
        own = own_keys(figures)
        if key not in {*self._given, *TURBINES, *sheets}:
            choices = nearest(name, [*self._tables.types, *TURBINES, *self._layout.sheets])
            problem = f"no turbine is called {name[:60]!r} (your own needs a table [types.NAME])"
            raise file.error(place, f"{problem}; {choices}")
        at = ("types", self._given[key]) if key in self._given else place
        if own and key in TURBINES:
            raise file.error((*at, own[0]), "describes a turbine of your own; give it another name")
        base = TURBINES[key]() if key in TURBINES else sheets.get(key)
        return read_turbine(file, at, self._given.get(key, name), figures, base, self._notes)

    def refuse_unused(self) -> None:
        for key in sorted(self._given.keys() - self._used):
            problem = "no turbine is of this type; name it in [farm] types, or remove it"
            raise self._file.error(("types", self._given[key]), problem)

    def _fleet(self, names: Sequence[str], key: str) -> Fleet:
        place, keys = ("farm", key), [_key(name) for name in names]
        kinds = list(dict.fromkeys(keys))
        if len(names) != len(self._layout.x) or "" in kinds:
            raise self._file.error(place, "does not give a type for every turbine; add them")
        if len(kinds) > MOST_TYPES:
            raise self._file.error(place, f"has {len(kinds)} types; the limit is {MOST_TYPES}")
        types = [self.named(names[keys.index(kind)].strip(), place) for kind in kinds]
        return Fleet(types, [kinds.index(each) for each in keys])

    def _only(self) -> Turbine:
        """`[farm] turbine`. A `[turbine]` table changes a built-in one, or describes another."""
        file, farm = self._file, self._tables.farm
        name, figures = farm.turbine.strip().casefold(), self._tables.turbine or TurbineTable()
        named, own = "turbine" in farm.model_fields_set, own_keys(figures)
        if _key(name) in self._given and self._tables.turbine is None:
            return self.named(farm.turbine, ("farm", "turbine"))
        if not own and name not in TURBINES:
            problem = f"no turbine is called {farm.turbine!r} (your own needs [turbine])"
            raise file.error(("farm", "turbine"), f"{problem}; {nearest(name, TURBINES)}")
        if own and named and name in _RESERVED:
            problem = (
                f"names a built-in turbine, but [turbine] {own[0]} describes another; remove one"
            )
            raise file.error(("farm", "turbine"), problem)
        base, name = None if own else TURBINES[name](), farm.turbine if named else "custom"
        return read_turbine(file, ("turbine",), name, figures, base, self._notes)


def read_names(
    file: TomlFile, tables: FarmFile, layout: Positions, warnings: list[str]
) -> tuple[str, ...]:
    """The farm file's, or the layout's if they tell the turbines apart, or none."""
    given = tables.farm.names
    names = tuple(" ".join(name.split()) for name in (layout.labels if given is None else given))
    problem = next(iter(_faults(names, len(layout.x))), None)
    if problem and given is not None:
        raise file.error(("farm", "names"), problem)
    if problem and names:
        warnings.append(f"the turbines go by their numbers, as the list of their names {problem}")
    return () if problem else names


def _faults(names: Sequence[str], count: int) -> Iterable[str]:
    if len(names) != count:
        yield f"has {len(names)} entries for {count} turbines"
    for name in names:
        if not (name and name.isprintable() and len(name) <= LONGEST_NAME):
            yield (
                f"has {name[:LONGEST_NAME]!r}, which is not 1 to {LONGEST_NAME} printable"
                f" characters"
            )
    for name, times in Counter(name.casefold() for name in names).items():
        if times > 1:
            yield f"has {name!r} {times} times"
