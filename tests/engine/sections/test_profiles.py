import csv

import pytest

from shoreup.engine.sections.profiles import profile, profiles
from shoreup.engine.sections.steel import buckling_factor, yield_strength

# Wrong in the reference table, and not in its list of misprints. Each contradicts its own row:
# (Ix0 + Iy0)/2 is 88.58, not 83.58, and Ix, Iy and Ixy give an Iu of 22.54, not 22.77.
UNLISTED_MISPRINTS = {("80x80x10", "Ix_cm4"), ("100x65x7", "Iu_cm4")}


def rows(shared, name):
    with (shared / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def computed(piece):
    return {
        "A_cm2": piece.area / 100,
        "Ix_cm4": piece.inertia_x / 1e4,
        "Iy_cm4": piece.inertia_y / 1e4,
        "Iy0_cm4": piece.inertia_min / 1e4,
        "Iu_cm4": piece.inertia_min / 1e4,
        "x0_cm": piece.x0 / 10,
        "y0_cm": piece.y0 / 10,
        "z0_cm": piece.x0 / 10,
    }


@pytest.mark.parametrize("name", ["angles-equal", "angles-unequal"])
def test_computed_angles_match_the_standard(shared, name):
    listed = {(row["size"], row["column"]) for row in rows(shared, "profile-misprints")}
    wrong = set()
    for row in rows(shared, name):
        legs = [row.get("B_mm", row["b_mm"]), row["b_mm"], row["t_mm"]]
        # Number 7.5/5 is printed with a short leg of 60 mm; its properties are those of 50.
        size = "x".join(f"{float(value):g}" for value in legs).replace("75x60", "75x50")
        piece = profile("L" + (size if "B_mm" in row else size.split("x", 1)[1]))
        for column, value in computed(piece).items():
            if column in row and value != pytest.approx(float(row[column]), rel=0.01, abs=0.011):
                wrong.add((size, column))
    assert wrong - listed <= UNLISTED_MISPRINTS


@pytest.mark.parametrize(("name", "letter"), [("channels", "U"), ("i-beams", "I")])
def test_channels_and_beams_give_the_tabled_modulus_and_radii(shared, name, letter):
    for row in rows(shared, name):
        piece = profile(letter + row["no"].replace("\N{CYRILLIC SMALL LETTER A}", "a"))
        radius_y = (piece.inertia_y / piece.area) ** 0.5
        found = (piece.modulus_x / 1e3, piece.radius_x / 10, radius_y / 10, piece.kg_per_m)
        tabled = [float(row[column]) for column in ("Wx_cm3", "ix_cm", "iy_cm", "mass_kg_m")]
        assert found == pytest.approx(tabled, rel=0.01), piece.name


@pytest.mark.parametrize("family", ["channels", "i_beams"])
def test_tabled_properties_agree_with_three_rectangles(family):
    for piece in profiles(family):
        hollow, inside = piece.b - piece.web, piece.h - 2 * piece.flange
        assert piece.area == pytest.approx(piece.b * piece.h - hollow * inside, rel=0.03)
        inertia = (piece.b * piece.h**3 - hollow * inside**3) / 12
        assert piece.inertia_x == pytest.approx(inertia, rel=0.03)


def test_a_pair_stands_back_to_back():
    # L100x8: A 15.6 cm², I 147 cm⁴, z0 2.75 cm. Iy = 2 (147 + 15.6 · 2.75²) = 530 cm⁴.
    two = profile("2L100x8")
    found = (two.area, two.inertia_min, two.inertia_y)
    assert found == pytest.approx((3120, 294e4, 530e4), rel=0.005)


def test_a_pair_of_unequal_angles_is_weakest_with_its_short_legs_together():
    assert profile("2L140x90x8").radius_min == pytest.approx(25.8, rel=0.005)


@pytest.mark.parametrize("name", ["L101x8", "I21", "22L100x8", "2", ""])
def test_an_unknown_name_has_no_profile(name):
    assert profile(name) is None


@pytest.mark.parametrize("curve", "abc")
def test_buckling_factor_matches_table_d1(shared, curve):
    for row in rows(shared, "steel-buckling"):
        slenderness = float(row["lambda_bar"]) * (206000 / 240) ** 0.5
        found = buckling_factor(slenderness, 240, curve)
        assert found == pytest.approx(float(row[f"phi_{curve}"]), abs=0.0015), row


def test_a_bar_of_no_length_does_not_buckle():
    assert buckling_factor(0, 240) == 1


def test_strength_follows_form_and_thickness():
    assert (yield_strength("C235", 10), yield_strength("C235", 8, plate=True)) == (225, 215)
    assert yield_strength("C235", 25) is None
    assert yield_strength("C999", 10) is None
