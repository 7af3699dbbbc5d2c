"""The shear strength of a solid slab that hogs, once it is overlaid. Our own reading.

It has no stirrups, so its strength is the sum over its effective depth, layer by layer.
"""

from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet

_NEW = "b_w*gamma_ad*gamma_b*R_bt_ad0"
_MEAN = "(r_bt*h_old + r_bt_ad*(h_0 - h_old))/h_0"


def write_overlaid_slab(
    sheet: Sheet, old: OldWeb, new: NewMaterials, web: Web, *, span: float | None, support: float
) -> Web:
    """The weaker of two sections with these effective depths. After `NewMaterials.write`.

    New concrete counts at its own strength only where fire has left the old weaker than that.
    """
    member = old.member
    sound = sum(
        bottom - top for top, bottom, _ in member.outline.bands(member.damage.heating.discarded)
    )
    depths = [(support, old.support_depth), *([(span, sound)] if span else [])]
    fresh = (
        member.outline.web * new.case.gamma_added * new.case.factor("long_term") * new.concrete.rbt
    )
    if member.damage.heating.concrete == 1 or not 0 < web.cracking < fresh:
        return web.deepened(min(depths)[0])
    depths = [(depth, min(depth, within)) for depth, within in depths]
    depth, within = min(depths, key=lambda d: fresh * d[0] - (fresh - web.cracking) * d[1])
    sheet.values["b_w"] = member.outline.web
    sheet.given("R_bt_ad0", new.concrete.rbt, "MPa", "overlay.new_tensile", "Textbook appendix 1")
    sheet.step("r_bt_ad", _NEW, "N/mm", "overlay.new_cracking", "Textbook formula 3.45")
    sheet.given("h_0", depth, "mm", "beam.effective_depth", "geometry")
    sheet.given("h_old", within, "mm", "overlay.old_within_depth", "geometry")
    cracking = sheet.step("r_bt_tot", _MEAN, "N/mm", "overlay.mean_cracking", "own reading")
    return web.deepened(depth)._replace(cracking=cracking)
