"""The length over which a new bar develops its strength in new concrete."""

from shoreup.engine.knowledge import table
from shoreup.engine.repairs.members.materials import NewMaterials
from shoreup.engine.worksheet.sheet import Sheet


def write_anchorage(sheet: Sheet, new: NewMaterials, diameter: float) -> float:
    """Set `l_an`. After `NewMaterials.write`."""
    bond = table("materials")["bond"]
    eta = bond["surface"].get(new.rebar.name, bond["ribbed"])
    eta *= bond["thick_bars"]["factor"] if diameter >= bond["thick_bars"]["from"] else 1.0
    sheet.given("d_an", diameter, "mm", "overlay.bar_diameter")
    sheet.given("eta_an", eta, "", "overlay.bond_factor", bond["source"])
    sheet.given("R_bt_ad0", new.concrete.rbt, "MPa", "overlay.new_tensile", "Textbook appendix 1")
    anchorage = "R_s_ad*d_an/(4*eta_an*gamma_b*R_bt_ad0)"
    return sheet.step("l_an", anchorage, "mm", "overlay.anchorage", bond["source"])
