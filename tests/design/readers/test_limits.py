"""Input past a limit is refused before it is parsed. `benchmarks/fit_scaling.py` has the times."""

import tomllib

import pytest
import yaml

from windmpc import InputError
from windmpc.design.readers import series
from windmpc.design.readers.layout import read_layout
from windmpc.design.readers.record import read_records
from windmpc.design.readers.table import Table
from windmpc.design.readers.toml import TomlFile

LAYOUT = "farm: {layout_x: [0], layout_y: [0]}\n"
LAUGHS = "a0: &a0 [1]\n" + "".join(f"a{k + 1}: &a{k + 1} [{f'*a{k},' * 9}]\n" for k in range(9))
CHAIN = "a0: &a0 {}\n" + "".join(f"a{k + 1}: &a{k + 1} {{<<: *a{k}}}\n" for k in range(60))


def short(value):
    return value[:12]


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("a." * 1000 + "b = 1", "8 levels"),
        ("[" + '"a" . ' * 1000 + "b]", "8 levels"),
        ("x = " + "[" * 1000, "8 levels"),
        ("x = " + "{a = " * 1000, "8 levels"),
        ("x = [" + "1," * 300_001 + "]", "300,000 values"),
        ("".join(f"k{k}.a.b.c=1\n" for k in range(30_000)), "100,000 keys"),
    ],
    ids=short,
)
def test_toml(write, monkeypatch, text, limit):
    monkeypatch.delattr(tomllib, "loads")
    with pytest.raises(InputError, match=f"limit of .*{limit}"):
        TomlFile(write("f.toml", text))


def test_dots_and_brackets_in_text_are_no_nesting(write):
    text = "../" * 20 + "[{" * 20
    lines = [f"# {text}'", f"a = '{text}'", f'b = "\\"{text}"', f'c = """\n"{text}\n"""']
    TomlFile(write("f.toml", "\n".join([*lines, f"d = '''{text}'\n'''", f"x = {[0.5] * 99}"])))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("other: " + "[" * 200 + "]" * 200, "50 levels"),
        ("other:\n" + "- " * 1000, "50 levels"),
        (CHAIN, "50 levels"),
        (LAUGHS + "? *a9\n: 1", "500,000 values"),
        ("other: &a [*a]", "500,000 values"),
    ],
    ids=short,
)
def test_yaml(write, monkeypatch, text, limit):
    monkeypatch.delattr(yaml, "compose_all")
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_layout(write("l.yaml", LAYOUT + text), 126)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time" + ",ws" * 10_000 + "\n0,1\n", "line 1: has more columns than the limit of 10,000"),
        ("1 " * 10_001, "line 1: has more columns"),
        ("7" * 1_000_001, "line 1: is longer than the limit of 1 MB"),
        ("time,ws\n" + "0,1\n" * 500 + "1" * 1_000_001 + "\n", "line 502: is longer"),
        ("time,ws\r" + "0,1\r" * 600, "limit of 1,000 values"),
    ],
    ids=short,
)
def test_tables(write, monkeypatch, text, message):
    monkeypatch.delattr(Table, "chunks")
    monkeypatch.setattr(series, "MAX_VALUES", 1000)
    with pytest.raises(InputError, match=message):
        read_records(write("r.csv", text))


def test_a_loggers_padding_is_no_long_line(write):
    (record,) = read_records(write("r.csv", "time,ws\n0,8\n1,9\n" + "\0" * 2_500_000))
    assert record.speed.tolist() == [8, 9]


def test_a_wide_table_is_read(write):
    header = "time" + "".join(f",probe{k}_u,probe{k}_v" for k in range(300))
    records = read_records(write("r.csv", f"{header}\n0{',3,4' * 300}\n1{',6,8' * 300}\n"))
    assert [record.speed.tolist() for record in records] == [[5, 10]] * 300
