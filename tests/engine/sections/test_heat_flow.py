import csv
import math

import numpy as np
import pytest

from shoreup.engine.derivation.heated_faces import heated_faces
from shoreup.engine.sections import heat_field
from shoreup.engine.sections.fire import HeatedFaces, concrete
from shoreup.engine.sections.heat_flow import TemperatureField, heat, standard_fire

FRONT, ALL = HeatedFaces(False, 0), HeatedFaces(True, 2)


@pytest.mark.parametrize(
    ("minutes", "published"), [(30, [513, 363, 260, 135, 37]), (120, [842, 698, 583, 415, 186])]
)
def test_the_slab_of_en_1994_table_b6(minutes, published):
    field = heat(1000, 200, FRONT, minutes)
    found = [heat_field.temperature_at(field, field.at_end, 0, y) for y in (10, 20, 30, 50, 100)]
    assert found == pytest.approx(published, abs=4)


def test_a_corner_under_convection_against_the_closed_form():
    """Carslaw and Jaeger's half-space with a film; in a corner the two solutions multiply."""
    k, capacity, film, seconds = 1.5, 2300 * 1000, 100, 3600
    plain = concrete()._replace(
        conductivity=(k, 0, 0),
        specific_heat=((0, 1000),),
        density_share=((0, 1),),
        convection=film,
        emissivity=0,
    )
    field = heat(1000, 1000, ALL, 60, plain, lambda time: 820 if time <= seconds + 1 else 20)
    reach = math.sqrt(k / capacity * seconds)

    def cold(mm):
        depth, biot = mm / 1000 / (2 * reach), film * reach / k
        return math.erf(depth) + math.exp(2 * depth * biot + biot**2) * math.erfc(depth + biot)

    for x, y in ((0, 0), (30, 30), (20, 80), (500, 0), (500, 40), (500, 100)):
        found = heat_field.temperature_at(field, field.at_end, x, y)
        assert found == pytest.approx(820 - 800 * cold(x) * cold(y), abs=4)


def test_the_reference_temperatures(shared):
    fields = {}
    with (shared / "data/heat-reference.csv").open() as file:
        for row in csv.DictReader(file):
            faces = heated_faces({"element": row["member"], "fire_faces": int(row["faces"])})
            key = float(row["b_mm"]), float(row["h_mm"]), faces, float(row["minutes"])
            field = fields[key] = fields.get(key) or heat(*key)
            place = float(row["x_mm"]), float(row["y_mm"])
            for values, name in ((field.at_end, "temp_at_end_c"), (field.peak, "temp_max_c")):
                found = heat_field.temperature_at(field, values, *place)
                assert found == pytest.approx(float(row[name]), abs=10), row
    assert len(fields) == 11


@pytest.mark.parametrize(("minutes", "rate"), [(20, 625), (30, 625), (90, 375), (180, 250)])
def test_the_gas_cools_at_the_rate_of_formula_a11(minutes, rate):
    gas = standard_fire(minutes, concrete())
    assert gas(minutes * 60) - gas(minutes * 60 + 1800) == pytest.approx(rate / 2)
    assert gas(1e6) == 20


def test_the_ruined_layer_has_the_area_of_the_hot_concrete():
    # Falling evenly from 1000 °C at the front to 0 at the back, half of 200 × 400 passed 500.
    peak = np.array([[1000.0, 1000.0], [0.0, 0.0]])
    field = TemperatureField(np.array([0.0, 200.0]), np.array([0.0, 400.0]), peak, peak)
    assert heat_field.ruined_depth(field, FRONT, 500) == pytest.approx(200)
    # (200 - 2d)(400 - 2d) = 40,000
    assert heat_field.ruined_depth(field, ALL, 500) == pytest.approx(38.197, abs=0.001)
    assert heat_field.mean_below(field, 500) == pytest.approx(250)
    assert heat_field.mean_inside(field, FRONT, 100) == pytest.approx(375)
    assert heat_field.mean_inside(field, ALL, 100) is None
    assert heat_field.isotherms(field, 750) in ([((0, 100), (200, 100))], [((200, 100), (0, 100))])
