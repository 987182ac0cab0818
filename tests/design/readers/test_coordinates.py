"""Layouts in any coordinate system give distances and bearings on the ground."""

import numpy as np
import pytest
from pyproj import Geod, Transformer

from windmpc import Farm, InputError

LON, LAT = np.array([-3.10, -3.11, -3.125]), np.array([54.2, 54.2, 54.21])
NAMES = "T1", "T2", "T3"


@pytest.fixture
def load(write):
    def load(text, keys="", name="l.csv"):
        write(name, text)
        return Farm.load(
            write("f.toml", f'[demand]\npower_mw = 3\n[farm]\nlayout = "{name}"\n{keys}')
        )

    return load


def table(header, *columns):
    return header + "\n" + "".join(",".join(map(str, r)) + "\n" for r in zip(*columns, strict=True))


def mapped(crs, lon=LON, lat=LAT):
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(lon, lat)
    return x.tolist(), y.tolist()


def assert_on_the_ground(farm, lon=LON, lat=LAT):
    bearing, _, distance = Geod(ellps="WGS84").inv(lon[[0, 0]], lat[[0, 0]], lon[1:], lat[1:])
    east, north = farm.x[1:] - farm.x[0], farm.y[1:] - farm.y[0]
    assert np.hypot(east, north) == pytest.approx(distance, abs=0.05)
    assert np.degrees(np.arctan2(east, north)) == pytest.approx(bearing, abs=0.02)


@pytest.mark.parametrize(
    ("crs", "east", "north"),
    [
        ("+proj=merc +ellps=WGS84 +units=m", 0, 0),
        ("+proj=utm +zone=30 +datum=WGS84 +units=km", 0, 0),
        ("EPSG:3857", 0, 0),
        ("epsg:27700", 0, 0),
        ("3035", 10, 0),
        ("EPSG:31467", 12, -3),
        ("EPSG:2277", -95, -23),
        ("EPSG:32755", 150, -90),
        ("EPSG:4807", 5, -7),
        ("WGS 84", 0, 0),
    ],
)
def test_any_system_in_any_place(load, write, caplog, crs, east, north):
    lon, lat = LON + east, LAT + north
    x, y = mapped(crs, lon, lat)
    windio = f"layouts:\n- coordinates:\n    x: {x}\n    y: {y}\n    crs: {crs}\n"
    inline = f'[demand]\npower_mw = 3\n[farm]\nx = {x}\ny = {y}\ncrs = "{crs}"'
    for farm in (
        load(windio, name="l.yaml"),
        load(windio.replace(crs, "EPSG:32601"), f'crs = "{crs}"', "l.yaml"),
        load(table("x,y", x, y), f'crs = "{crs}"'),
        load(table("x,y,crs", x, y, [crs] * 3)),
        Farm.load(write("f.toml", inline)),
    ):
        assert_on_the_ground(farm, lon, lat)
    assert not caplog.messages


@pytest.mark.parametrize(
    "header", ["X (EPSG:3857),Y (EPSG:3857)", "x_webmercator,y_webmercator", "# EPSG:3857\nx,y"]
)
def test_a_system_that_the_table_names(load, header):
    assert_on_the_ground(load(table(header, *mapped(3857))))


def test_two_pairs_must_agree(load):
    header = "X,Y,Name,Latitude,Longitude"
    x, y = mapped(32630)
    assert load(table(header, x, y, NAMES, LAT, LON)).x.tolist() == x
    assert_on_the_ground(load(table(header, LON, LAT, NAMES, LAT, LON)))
    for wrong in (y, x), np.divide([x, y], 0.3048), mapped(3857):
        text = table(header, *wrong, NAMES, LAT, LON)
        with pytest.raises(
            InputError, match="'X' and 'Y' disagree with 'Longitude' and 'Latitude'"
        ):
            load(text)
    for keys in 'x_column = "longitude"\ny_column = "latitude"', 'crs = "EPSG:3857"':
        assert_on_the_ground(load(text, keys))


@pytest.mark.parametrize(
    ("header", "keys"),
    [
        ("Easting_BNG,Northing_BNG", ""),
        ("POINT_X,POINT_Y", ""),
        ("X_ETRS89_UTM32,Y_ETRS89_UTM32", ""),
        ("OSGB36 Eastings (m),OSGB36 Northings (m)", ""),
        ("UTMX,UTMY", ""),
        ("xcoord,ycoord", ""),
        ("E_LV95,N_LV95", ""),
        ("Coordenada Este,Coordenada Norte", ""),
        ("Itä,Pohjoinen", 'x_column = "itä"\ny_column = "pohjoinen"'),
        ("x (ft),y (ft)", 'unit = "m"'),
    ],
)
def test_names_of_axes(load, header, keys):
    farm = load(table(f"name,{header}", NAMES, [410_000, 410_630, 411_260], [512_000] * 3), keys)
    assert (np.diff(farm.x).tolist(), np.diff(farm.y).tolist()) == ([630, 630], [0, 0])


@pytest.mark.parametrize("header", ["name,latitude,longitude", "Nr,Breite,Länge"])
@pytest.mark.parametrize(
    "form",
    [
        "{a:.4f}{side}",
        "{side} {a:.4f}°",
        '"{d},{fraction} {side}"',
        "{d}°{m:02}'{s:04.1f}\"{side}",
        "{d}º {m}′ {s}″ {side}",
        "{sign}{d}°{m}'{s}''",
        "{d} {m} {s} {side}",
        "{sign}{d}:{m:02}:{s:02}",
        "{side}{d}° {minutes:.3f}'",
    ],
)
def test_degrees_as_text(load, header, form):
    def spelled(angle, sides):
        a, sign = abs(angle), "-" * int(angle < 0)
        d, seconds = divmod(round(3600 * a), 3600)
        parts = {"m": seconds // 60, "s": seconds % 60, "minutes": seconds / 60, "sign": sign}
        return form.format(a=a, d=d, side=sides[len(sign)], fraction=f"{a:.4f}"[-4:], **parts)

    for lat in LAT, -LAT:
        cells = [spelled(a, "NS") for a in lat], [spelled(a, "EW") for a in LON]
        assert_on_the_ground(load(table(header, NAMES, *cells)), LON, lat)


def test_hemispheres_in_columns_of_their_own_or_with_no_header(load):
    assert_on_the_ground(load(table("lat,NS,lon,EW", LAT, "NNN", -LON, "WWW")))
    assert_on_the_ground(load(table("", NAMES, [f"{-a}W" for a in LON], [f"{a}N" for a in LAT])))


def test_a_number_is_no_northing_and_a_unit_may_stand_anywhere(load):
    assert load("N,X,Y\n1,0,0\n2,500,0\n").y.tolist() == [0, 0]
    assert load("Easting_ft_NAD83,Northing_ft_NAD83\n0,0\n1000,0\n").x[1] == pytest.approx(304.8)


XY = "x: [0, 630], y: [0, 50]"
WINDIO = f"layouts: [{{coordinates: {{{XY}}}}}]"


@pytest.mark.parametrize(
    "text",
    [
        f"- {WINDIO}",
        f"wind_farm:\n- {WINDIO}",
        f"base: &b {{{XY}}}\nlayouts: {{coordinates: {{<<: *b, crs: null}}}}",
        "definitions: {position: {units: m, items: {xc: [0., 630.], yc: [0., 50.]}}}",
        "definitions: {position: {units: km, items: [[0, 0], [0.63, 0.05]]}}",
    ],
)
def test_yaml_forms(load, text):
    farm = load(text, name="l.yaml")
    assert (farm.x.tolist(), farm.y.tolist()) == ([0, 630], [0, 50])


@pytest.mark.parametrize(
    ("name", "text", "warning"),
    [
        ("l.csv", "x,y,Turbine type\n0,0,V90\n630,0,V112\n", "2 turbine types ('V90', 'V112')"),
        ("l.csv", "x,y,lat,lon\n0,0,54,3\n630,0,,\n", "not checked against 'lon' and 'lat'"),
        ("l.csv", "x,y,model\n0,0,V90\n630,0,v90\n", ""),
        (
            "l.yaml",
            f"layouts: [{{coordinates: {{{XY}}}, turbine_types: [0, 1]}}]",
            "2 turbine types",
        ),
        (
            "l.yaml",
            "farm: {layout_x: [0, 630], layout_y: [0, 0], turbine_type: [a, !include gone.yaml]}",
            "('a', 'gone')",
        ),
        ("l.csv", "x,y\n-345000,7208125\n-346113,7208125\n", "too far out for UTM"),
        ("l.csv", "x,y,epsg\n5700000,3500000,31467\n5700900,3500000,31467\n", "outside the area"),
    ],
)
def test_warnings(load, caplog, name, text, warning):
    assert load(text, name=name).turbines == 2
    assert warning in caplog.text and len(caplog.messages) == bool(warning)


@pytest.mark.parametrize(
    ("name", "text", "keys", "message"),
    [
        ("l.yaml", f"- {WINDIO}\n- {WINDIO}", "", "has 2 farms; keep one"),
        ("l.yaml", f"wind_farm:\n- {WINDIO}\n- {WINDIO}", "", "has 2 farms; keep one"),
        ("l.yaml", WINDIO.replace("x:", "crs: UTM, x:"), "", "line 1: 'UTM' is no known"),
        ("l.yaml", WINDIO, 'crs = "EPSG:4326"', "is in degrees, but"),
        ("l.yaml", WINDIO, 'crs = "EPSG:4978"', "no known map projection"),
        ("l.csv", "lat,lon\n3.1W,54.2N\n3.2W,54.2N\n", "", "line 2, column 'lat': '3.1W'"),
        ("l.csv", "lat,lon\n54.2N,3.1O\n54.2N,3.2O\n", "", "line 2, column 'lon'"),
        ("l.csv", "lat,lon\n54.2,3.1\n54.2,3.2\n", 'x_column = "lat"\ny_column = "lon"', "swap"),
        ("l.csv", "x,y\n0,0\n", 'x_column = "x"', "without the other column"),
        ("l.csv", "x_merc,y_merc\n0,0\n900,0\n", "", "Mercator map"),
    ],
)
def test_refusals(load, name, text, keys, message):
    with pytest.raises(InputError, match=message):
        load(text, keys, name)
