"""The length over which a new bar develops its strength in new concrete."""

from shoreup.engine.members.concrete.materials import Bond
from shoreup.engine.sections.tables import material_tables
from shoreup.engine.worksheet.sheet import Sheet


def write_anchorage(sheet: Sheet, bond: Bond, diameter: float) -> float:
    """Set `l_an`. After `NewMaterials.write`."""
    data = material_tables().bond
    eta = data.surface.get(bond.rebar, data.ribbed)
    eta *= data.thick_factor if diameter >= data.thick_from else 1.0
    sheet.given("d_an", diameter, "mm", "overlay.bar_diameter")
    sheet.given("eta_an", eta, "", "overlay.bond_factor", data.source)
    sheet.given("R_bt_ad0", bond.rbt, "MPa", "overlay.new_tensile", "Textbook appendix 1")
    anchorage = "R_s_ad*d_an/(4*eta_an*gamma_b*R_bt_ad0)"
    return sheet.step("l_an", anchorage, "mm", "overlay.anchorage", data.source)
