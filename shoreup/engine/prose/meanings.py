"""A word of damage and its noun -> the kind of defect, by `lexicon/states.yaml`."""

from typing import NamedTuple

from shoreup.engine.prose.attachment import Target
from shoreup.engine.prose.clauses import is_property
from shoreup.engine.prose.lexicon import Thing, groups
from shoreup.engine.prose.members import MemberChoice
from shoreup.engine.prose.scope import Mention

_PRECAST = frozenset({"slab", "ribbed_slab", "hollow_core_slab", "wall_panel"})
_FRAME = frozenset({"column", "beam", "crane_beam", "truss", "truss_member", "purlin", "bracing"})
_SCARS = frozenset({"chip", "pitted", "damaged", "hole", "dent"})
_VIOLENCE = frozenset({"accident", "earthquake", "fire"})


class RowContext(NamedTuple):
    """What the rest of the row says."""

    choice: MemberChoice
    # The material that decides a kind, even where it is only the usual one.
    material: str | None
    marks: frozenset[str]


def meaning(mention: Mention, target: Target, setting: RowContext) -> str | None:
    """The entry of the state's table that fits the target, or None if it has none."""
    state, thing = mention.state, target.thing
    keys = _keys(mention, target, setting)
    if state.name == "fragment" or (state.name in _SCARS and "fragments" in mention.clause.marks):
        return _scarring(mention, thing)
    if state.name == "destroyed" and (ruin := _ruin(mention, keys, setting)):
        return ruin
    by_cause = (("fire", state.fire), ("accident", state.blast))
    tables = [*(table for cause, table in by_cause if cause in setting.marks), state.kinds]
    if state.vague and "fire" in setting.marks and keys[-1] == "any" and keys[-2] in state.fire:
        return state.fire[keys[-2]]
    for key in keys:
        for table in tables:
            if key in table:
                return table[key]
        if key in groups() and not state.own and (harm := groups()[key].harm):
            return harm
    return None


def _scarring(mention: Mention, thing: Thing | None) -> str:
    harm = groups()[thing.group].harm if thing and thing.group and thing.spare else None
    if harm == "window_damage":
        return harm
    through = mention.state.name == "hole" or "through" in mention.qualifiers
    besides = harm or ("hole" if through else None)
    return f"fragment_damage+{besides}" if besides else "fragment_damage"


def _ruin(mention: Mention, keys: list[str], setting: RowContext) -> str | None:
    """A slab is called destroyed both when it has fallen and when its face crumbles."""
    marks, table = mention.clause.marks, mention.state.kinds
    whole = "member" in keys
    if "wholly" in marks and (whole or keys[0] in ("masonry", "wall_part", "chimney")):
        return "collapse"
    if "through" in mention.qualifiers and (whole or keys[0] in ("part", "concrete", "masonry")):
        return "hole"
    if "rebar" in keys and "wholly" not in marks and not setting.marks & _VIOLENCE:
        return "rebar_corrosion?"
    if not whole:
        # After a blast, ruined brickwork or concrete may be a good deal more than its face.
        blasted = "accident" in setting.marks and not marks & {"depth", "surface", "local"}
        body = next((table[key] for key in keys if key in ("masonry", "rc")), None)
        return f"{body}?" if blasted and body and keys[0] not in ("cover", "core") else None
    surface = next(table[key] for key in keys[keys.index("member") + 1 :] if key in table)
    if marks & {"depth", "surface"}:
        return surface
    stated_flatly = mention.token.form != "noun" and not marks & {"local", "area", "length"}
    if stated_flatly or setting.marks & _VIOLENCE:
        return "collapse"
    return surface if surface == "member_rupture" else f"{surface.rstrip('?')}?"


def _keys(mention: Mention, target: Target, setting: RowContext) -> list[str]:
    """The keys under which a state's table is searched, in order."""
    thing, material = target.thing, setting.material
    if target.phrase and target.phrase.material:
        material = target.phrase.material
    elif thing and thing.group == "member" and thing is not setting.choice.thing:
        material = thing.usually or ("masonry" if thing.element == "wall" else material)
    if thing and thing.group and thing.group != "member":
        group = _group(mention, target, thing, material, setting)
        keys = [thing.name, group] if group == thing.group else [group]
        return keys if is_property(thing) else [*keys, groups()[group].like or group, "any"]
    thing = thing or setting.choice.thing
    body = [material or "any", "any"]
    if thing and thing.group == "member" and thing.part:
        return [thing.name, "part", *body]
    if target.part:
        return ["part", *body]
    names = [thing.name, *thing.refines] if thing and thing.group == "member" else []
    return [*names, "member", *body]


def _group(
    mention: Mention, target: Target, thing: Thing, material: str | None, setting: RowContext
) -> str:
    """A paint, a web or a joint is known only by what it belongs to."""
    group = thing.group or "member"
    if thing.name == "tile" and setting.choice.member.element == "roof":
        return "roofing"
    if material in thing.made_of:
        return thing.made_of[material or ""]
    if group not in ("seam", "mortar"):
        return group
    return _joint(mention, target, thing, material, setting) or group


def _joint(
    mention: Mention, target: Target, thing: Thing, material: str | None, setting: RowContext
) -> str | None:
    nearby = [one for phrase in mention.clause.phrases for one in phrase.things]
    nearby += target.phrase.things if target.phrase else ()
    if any(one.material == "masonry" for one in nearby):
        return "mortar"
    lined = any(
        p.head and p.head.group == "finish" and p.role == "near" for p in mention.clause.phrases
    )
    if lined or material == "other":
        return "finish"
    precast = any(one.element in _PRECAST or one.name == "panel_joint" for one in nearby)
    if precast or (
        material not in ("masonry", "steel") and setting.choice.member.element in _PRECAST
    ):
        return "panel_joint"
    if thing.name == "joint" and material != "masonry":
        framed = any(one.group == "member" and one.element != "wall" for one in nearby)
        is_frame = framed or material == "steel" or mention.state.name in ("crack", "rust")
        return "connection" if is_frame else "panel_joint"
    if not material and setting.choice.member.element in _FRAME:
        return "connection"
    return {"steel": "weld", "timber": "fastener", "rc": "panel_joint"}.get(material or "")
