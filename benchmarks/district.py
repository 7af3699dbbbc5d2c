"""Made-up surveys of any size, the same for the same seed."""

import csv
import random
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

Row = dict[str, object]

_STOREYS, _BAYS = 3, 6


def district(count: int, *, sections: bool = False, seed: int = 1) -> list[Row]:
    """Frames of columns, beams, slabs, panels and steel roofs, with varied findings."""
    return list(islice(_frames(random.Random(seed), sections), count))


def to_size(count: int, seed: int = 1) -> list[Row]:
    """Concrete beams and columns that all differ, and that all need strengthening."""
    pick = random.Random(seed)
    rows = []
    for number in range(count):
        kind = "column" if number % 2 else "beam"
        loss = "section_loss_pct" if kind == "column" else "rebar_rupture_pct"
        damage = {loss: round(pick.uniform(8, 40), 2), "crack_mm": round(pick.uniform(0.2, 3), 1)}
        rows.append(_row(f"E{number}", kind, "rc") | damage | _section(pick, kind))
    return rows


def write_csv(rows: list[Row], path: Path) -> Path:
    header = list(dict.fromkeys(name for row in rows for name in row))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, header)
        writer.writeheader()
        writer.writerows(rows)
    return path


def _frames(pick: random.Random, sections: bool) -> Iterator[Row]:
    for building in range(10**9):
        for storey in range(1, _STOREYS + 1):
            for bay in range(_BAYS):
                here, left = (f"{building}-{storey}-{axis}" for axis in (bay, max(bay - 1, 0)))
                below = f"C{building}-{storey - 1}-{bay}" if storey > 1 else ""
                columns = "+".join({f"C{left}": 0, f"C{here}": 0})
                members = [
                    ("C", "column", "rc", below),
                    ("B", "beam", "rc", columns),
                    ("S", "ribbed_slab", "rc", f"B{here}"),
                    ("W", "wall_panel", "rc", columns),
                ]
                if storey == _STOREYS:
                    members += [
                        ("T", "truss", "steel", columns),
                        ("V", "bracing", "steel", columns),
                    ]
                for mark, kind, material, supports in members:
                    row = _row(mark + here, kind, material)
                    row |= {"storey": storey, "supported_by": supports} | _findings(pick, material)
                    yield row | (_section(pick, kind) if sections and mark in "CB" else {})


def _row(id_: str, kind: str, material: str) -> Row:
    return {"id": id_, "element": kind, "material": material, "cause": "accident"}


def _findings(pick: random.Random, material: str) -> Row:
    if material == "steel":
        possible: list[Row] = [
            {"steel_damage": pick.choice(["none", "dent", "local_bend", "tear", "long_bend"])},
            {"cause": "fire", "steel_scale": pick.choice(["soot", "thin_scale", "flaking_scale"])},
            {"deflection": f"1/{pick.randint(150, 1200)}"},
        ]
    else:
        crack = pick.choice(["normal", "normal", "inclined", "through", "shrinkage"])
        possible = [
            {"crack_mm": round(pick.expovariate(1.5), 1), "crack_type": crack},
            {"spalling": pick.choice(["none", "surface", "corners"])},
            {"section_loss_pct": min(round(pick.expovariate(0.08)), 90)},
            {"rebar_rupture_pct": min(round(pick.expovariate(0.08)), 90)},
            {"deflection": f"1/{pick.randint(40, 500)}"},
            {"cause": "fire", "soot": "traces", "colour": pick.choice(["grey", "pink"])},
        ]
    return {k: v for found in pick.sample(possible, pick.randint(1, 2)) for k, v in found.items()}


def _section(pick: random.Random, kind: str) -> Row:
    common: Row = {
        "prestressed": "no",
        "concrete": pick.choice(["B20", "B25", "B30"]),
        "rebar": pick.choice(["A300", "A400"]),
        "a_mm": 50,
        "a_top_mm": 50,
        "load_ratio": pick.choice([0.2, 0.3, 0.5]),
    }
    if kind == "column":
        side, bars = pick.choice([300, 400, 500]), f"{pick.randint(2, 3)}d{pick.choice([20, 25])}"
        return common | {
            "b_mm": side,
            "h_mm": side + pick.choice([0, 0, 100]),
            "effective_length_mm": pick.choice([3600, 4200, 4800]),
            "bars": bars,
            "bars_top": bars,
        }
    return common | {
        "b_mm": pick.choice([300, 350, 400]),
        "h_mm": pick.choice([600, 700, 800]),
        "span_mm": pick.choice([6000, 7500]),
        "bars": f"{pick.randint(3, 5)}d{pick.choice([20, 22, 25])}",
        "bars_top": "2d12",
        "stirrups": "2d10@150",
    }
