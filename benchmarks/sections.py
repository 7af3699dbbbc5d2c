"""Time the deformation model against structuralcodes on one beam: `--json` prints the ratios.

structuralcodes is timed at every integrator, mesh and solver tolerance that brings it within
0.1 % of the exact moment, and its best time counts. Each side builds its section beforehand,
structuralcodes its mesh too, and then solves afresh on every call. `--with-setup` times the
building as well, on both sides.
"""

import argparse
import json
import math
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.curves import interaction, moment_curvature
from shoreup.engine.sections.staged.failure import failure_corners, ultimate_moment
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Steel

try:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement_line
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection
except ImportError:
    sys.exit('The benchmark needs structuralcodes: pip install ".[bench]"')

WIDTH, DEPTH, COVER = 300, 600, 50
CONCRETE, STEEL, MODULUS, RUPTURE = 20, 435, 200_000, 0.025
# Count, diameter and level above mid-depth.
ROWS = ((5, 20, COVER - DEPTH / 2), (3, 10, DEPTH / 2 - COVER))
EXACT, ACCURACY = 341.51e6, 0.001
CURVE_POINTS, DIAGRAM_POINTS = 20, 35

MESHES = (0.05, 0.02, 0.01, 0.008, 0.005, 0.002, 0.001)
# The force out of balance at which its bisection stops, in N; its default is the last.
TOLERANCES = (10_000, 3000, 1000, 100, 0.01)
ROUNDS, BATCH_SECONDS = 9, 0.05


class Setting(NamedTuple):
    integrator: str
    mesh: float
    tolerance: float


def our_section() -> Composite:
    concrete = laws.parabola_rectangle(CONCRETE, 0.002, 0.0035)
    steel = laws.with_plateau(MODULUS, STEEL, STEEL, RUPTURE)
    return Composite(
        [ConcreteRectangle("concrete", concrete, WIDTH, -DEPTH / 2, DEPTH / 2)],
        [Steel("bars", steel, count * math.pi * d**2 / 4, z) for count, d, z in ROWS],
    )


def their_section(setting: Setting) -> Any:
    concrete = GenericMaterial(2400, ParabolaRectangle(CONCRETE))
    steel = GenericMaterial(7850, ElasticPlastic(MODULUS, STEEL, eps_su=RUPTURE))
    geometry = RectangularGeometry(WIDTH, DEPTH, concrete, concrete=True)
    reach = WIDTH / 2 - COVER
    for count, d, z in ROWS:
        geometry = add_reinforcement_line(geometry, (-reach, z), (reach, z), d, steel, n=count)
    section = BeamSection(geometry, integrator=setting.integrator, mesh_size=setting.mesh)
    return section.section_calculator


def ours(task: str, section: Composite) -> list[float]:
    """The sagging moments that the task gives."""
    # Nothing is carried over from the call before.
    failure_corners.cache_clear()
    if task == "ultimate":
        failure = ultimate_moment(section)
        return [failure.state.moment] if failure else []
    if task == "curve":
        return [state.moment for state in moment_curvature(section, count=CURVE_POINTS)]
    return [moment for _, moment in interaction(section, count=DIAGRAM_POINTS)]


def theirs(task: str, setting: Setting, section: Any) -> Any:
    if task == "ultimate":
        return [-section.calculate_bending_strength(tol=setting.tolerance).m_y]
    if task == "curve":
        return -section.calculate_moment_curvature(tol=setting.tolerance).m_y
    return -section.calculate_nm_interaction_domain(num=DIAGRAM_POINTS).m_y


def is_accurate(moment: float) -> bool:
    return abs(moment / EXACT - 1) <= ACCURACY


def accurate_settings() -> list[Setting]:
    """For each integrator and mesh, the loosest tolerance that is still accurate."""
    found: dict[tuple[str, float], Setting] = {}
    meshes = [("marin", MESHES[0]), *product(["fiber"], MESHES)]
    for (integrator, mesh), tolerance in product(meshes, TOLERANCES):
        setting = Setting(integrator, mesh, tolerance)
        if setting[:2] not in found and is_accurate(
            theirs("ultimate", setting, their_section(setting))[0]
        ):
            found[setting[:2]] = setting
    return list(found.values())


def seconds(call: Callable[[], object]) -> float:
    """The mean of enough calls to outlast the tick of the processor clock."""
    calls, start = 0, time.process_time()
    while (spent := time.process_time() - start) < BATCH_SECONDS:
        call()
        calls += 1
    return spent / calls


def prepared(
    solve: Callable[[Any], object], build: Callable[[], Any], with_setup: bool
) -> Callable[[], object]:
    call = (lambda: solve(build())) if with_setup else partial(solve, build())
    call()
    return call


def race(task: str, settings: list[Setting], with_setup: bool) -> tuple[float, float, Setting]:
    """Our best time, and their best time with its setting. Turns alternate, to share any noise."""
    our_call = prepared(partial(ours, task), our_section, with_setup)
    calls = {
        setting: prepared(
            partial(theirs, task, setting), partial(their_section, setting), with_setup
        )
        for setting in settings
    }
    our_best, their_best = math.inf, dict.fromkeys(calls, math.inf)
    for _ in range(ROUNDS):
        our_best = min(our_best, seconds(our_call))
        for setting, call in calls.items():
            # A setting three times slower than the best so far will not win.
            if their_best[setting] == math.inf or their_best[setting] < 3 * min(
                their_best.values()
            ):
                their_best[setting] = min(their_best[setting], seconds(call))
    fastest = min(their_best, key=lambda setting: their_best[setting])
    return our_best, their_best[fastest], fastest


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true", help="print the speed-ups alone, as JSON")
    parser.add_argument("--with-setup", action="store_true", help="time building the section too")
    arguments = parser.parse_args()

    settings = accurate_settings()
    speedup = {}
    for task, points in (("ultimate", 1), ("curve", CURVE_POINTS), ("interaction", DIAGRAM_POINTS)):
        our_time, their_time, setting = race(task, settings, arguments.with_setup)
        answers = ours(task, our_section()), theirs(task, setting, their_section(setting))
        if any(len(answer) != points for answer in answers):
            sys.exit(f"{task}: the two sides did not both give {points} points")
        if task != "interaction" and not is_accurate(answers[0][-1]):
            sys.exit(f"{task}: our moment is wrong")
        speedup[task] = round(their_time / our_time, 1)
        if not arguments.json:
            print(
                f"{task:12} shoreup {our_time * 1e3:6.3f} ms   structuralcodes"
                f" {their_time * 1e3:6.2f} ms   x{speedup[task]:<6} {setting}"
            )
    if arguments.json:
        print(json.dumps({"speedup": speedup}))


if __name__ == "__main__":
    main()
