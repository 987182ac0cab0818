"""Layouts from tables, windIO and FLORIS."""

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from windmpc import InputError
from windmpc.design.models.layout import from_degrees
from windmpc.design.readers.layout import read_layout

X, Y = [0, 1260.5, 630], [0, 0, -1200]
XY = f"x: {X}, y: {Y}"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", "x,y\n0,0\n1260.5,0\n630,-1200\n"),
        ("a.csv", "0,0\n1260.5,0\n630,-1200"),
        ("a.txt", "#  Y     X\n0  0\n0  1260.5\n-1200  630\n"),
        ("a.csv", "sep=;\nName;Easting [m];Northing [m]\nA;0;0\nB;1.260,5;0\nC;630;-1.200\n"),
        ("a.csv", 'id,X,Y\n1,0,0\n2,"1,260.5",0\n3,630,"-1,200"\nTotal,1890.5,-1200\n'),
        ("a.tsv", "Site\t7\n\nx\ty\t\nkm\tkm\t\n0\t0\t\n\t\t\n1,2605\t0\t\n0,63\t−1,2\t\n"),
        ("a.csv", 'note,x,y\n"two\nlines",0,0\n5" pipe,1 260.5,0\n,630,-1200\nMade by hand\n'),
        ("a.yaml", f"layouts: {{first: {{coordinates: {{{XY}}}}}}}\nturbines: !include gone.yaml"),
        ("a.YML", f"layouts:\n- coordinates: {{{XY}}}"),
        ("a.yaml", f"farm:\n  layout_x: [0, 1.2605e3, 630]\n  layout_y: {Y}"),
        ("a.yaml", "site: !include gone.yaml\nwind_farm: !include inner.yaml"),
    ],
)
def test_forms_give_the_same_positions(write, name, text):
    write("inner.yaml", f"layouts:\n  coordinates: {{{XY}}}")
    layout = read_layout(write(name, text), 126)
    assert layout.x == pytest.approx(X) and layout.y == pytest.approx(Y)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "name,x,y\nA,0,0\nB,500,0\nC,0,0\n", r"'A' \(line 2\) and 'C' .* same place"),
        ("a.csv", "x,y\n0,0\n100,0\n", "line 2 and on line 3 are 100 m apart"),
        ("a.csv", "x,y\n7.80,55.50\n7.81,55.49\n", "degrees"),
        ("a.csv", "lat,lon\n6151447,423974\n6150891,424042\n", "line 2, column 'lat'"),
        ("a.csv", "name,x,y\nA,4O0,0\nB,900,0\nC,0,0\n", "line 2, column 'x': '4O0'"),
        ("a.csv", "name,x,y\nA,TBD,TBD\nB,900,0\nC,0,0\n", "line 2, column 'x': 'TBD'"),
        ("a.csv", "name,x,y\nA,0,0\nB,900,0\nC,,\n", "line 4, column 'x': an empty cell"),
        ("a.csv", "name,x,y\nA,0,0\n#B,900,0\n", "line 3.* a turbine or a comment"),
        ("a.csv", "x;y\n0;0\n1.260;0\n", "line 3.* decimals or thousands"),
        ("a.csv", "name,x,y\nA,-,-\nB,900,0\nC,0,0\n", "first turbine, column 'x': '-'"),
        ("a.csv", "name,x,y\nA,500m,0m\nB,900,0\nC,0,0\n", "first turbine, column 'x': '500m'"),
        ("a.csv", "x (ft),y\n0,0\n900,900\n", "only one of"),
        ("a.csv", "x,y\n0,5,0,5\n630,5,0,5\n", "line 2: more cells"),
        ("a.csv", "x,y,zone\n0,0,31N\n900,0,32N\n", "zones 31 and 32"),
        ("a.csv", "x,y\n423974,6151447\n424042,6150891\n0,0\n", "line 4 is 6,166 km"),
        ("a.csv", "a,b,c\n1,0,0\n2,900,0\n", "no positions among the columns 'a', 'b', 'c'"),
        ("a.csv", "x,y\n" + "".join(f"{200 * k},0\n" for k in range(251)), "limit of 250"),
        ("a.csv", "PK\x03\x04...", "save the sheet as CSV"),
        ("a.yaml", f"layouts:\n- coordinates: {{{XY}}}\n- coordinates: {{{XY}}}", "2 layouts"),
        ("a.yaml", "farm:\n  layout_x: [0, far]\n  layout_y: [0, 0]", "line 2: 'far'"),
        ("a.yaml", "wind_farm: !include a.yaml", "neither"),
        ("a.yaml", "!include a.yaml", "circle"),
        ("a.yaml", "farm: [", "not valid YAML"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_layouts_are_named(write, name, text, message):
    with pytest.raises(InputError, match=message):
        read_layout(write(name, text), 126)


@pytest.mark.parametrize(
    ("header", "metres"),
    [
        ("a,b,xft,yft", 304.8),
        ("a,b,x (yd),y (yd)", 914.4),
        ("a,b,x,y\ntext,text,ft,ft", 304.8),
        ("a,b,x,y\n-,-,ftUS,ftUS", 304.8006),
        ("a,b,x,y\n-,-,-,-", 1000),
    ],
)
def test_units_of_length(write, header, metres):
    layout = read_layout(write("a.csv", f"{header}\nA,a,0,0\nB,a,1000,1000\n"), 126)
    assert (layout.x[1], layout.y[1]) == pytest.approx((metres, metres))


def test_degrees_south_and_west_do_not_mirror_the_farm(write):
    signed = read_layout(write("a.csv", "lat,lon\n-35,-70\n-35.01,-70.02\n"), 126)
    for rows in "35,70\n35.01,70.02\n", "-35,-70\n-35.01,-70.02\n":
        layout = read_layout(write("b.csv", "Latitude (°S),Longitude (°W)\n" + rows), 126)
        assert layout.x == pytest.approx(signed.x) and layout.y == pytest.approx(signed.y)


def test_degrees_are_converted(write):
    # On WGS 84 at 60° north, a degree is 111,412 m of latitude and 55,800 m of longitude.
    text = "Longitude (°),Latitude (°)\n179.995,60\n-179.995,60\n179.995,60.01\n"
    layout = read_layout(write("a.csv", text), 126)
    assert layout.x - layout.x[0] == pytest.approx([0, 558.0, 0], abs=0.1)
    assert layout.y - layout.y[0] == pytest.approx([0, 0, 1114.1], abs=0.1)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.floats(-75, 75), st.floats(-180, 180), st.floats(0, 6.28))
def test_conversion_keeps_distance_and_bearing(latitude, longitude, bearing):
    north, east = 0.02 * np.cos(bearing), 0.02 * np.sin(bearing)
    x, y = from_degrees(latitude + np.array([-north, north]), longitude + np.array([-east, east]))
    # The usual series for the length of a degree.
    phi = np.radians(latitude)
    per_north = 111_132.92 - 559.82 * np.cos(2 * phi) + 1.175 * np.cos(4 * phi)
    per_east = 111_412.84 * np.cos(phi) - 93.5 * np.cos(3 * phi) + 0.118 * np.cos(5 * phi)
    assert (x[1] - x[0], y[1] - y[0]) == pytest.approx(
        (2 * east * per_east, 2 * north * per_north), abs=0.05
    )


@settings(
    max_examples=200,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(st.lists(st.sampled_from([*'xy,;\t\n\n"#.- ', "0", "900", "1.500", "x,y\n"]), max_size=20))
def test_any_text_is_a_layout_or_an_input_error(write, pieces):
    try:
        layout = read_layout(write("any.csv", "".join(pieces)), 126)
    except InputError as error:
        assert "any.csv" in str(error)
    else:
        assert np.isfinite([layout.x, layout.y]).all()
