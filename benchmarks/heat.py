"""Time the heating of a column against scikit-fem: `--json` prints the ratio as `speedup`.

Both solve a quarter of a 400 × 400 column under two hours of fire, cooling included, from a bare
description to the peak temperatures. scikit-fem has 10 mm quadrilaterals and implicit steps of
240 s. Both must come within 10 °C and 1.5 mm of a converged solution.
"""

import argparse
import json
import sys
import time

import numpy as np

from shoreup.engine.sections import heat_field
from shoreup.engine.sections.fire import HeatedFaces, concrete
from shoreup.engine.sections.heat_flow import TemperatureField, capacity, heat, standard_fire

try:
    from scipy.sparse import diags
    from scipy.sparse.linalg import spsolve
    from skfem import Basis, BilinearForm, ElementQuad1, FacetBasis, LinearForm, MeshQuad
    from skfem.helpers import dot, grad
except ImportError:
    sys.exit('The benchmark needs scikit-fem: pip install ".[bench]"')

SIDE, MINUTES, FACES = 400, 120, HeatedFaces(True, 2)
# Peaks of a converged solution at (x, y), and the damaged depth.
PEAKS = {
    (40, 40): 792,
    (50, 50): 723,
    (200, 25): 676,
    (200, 50): 526,
    (100, 100): 499,
    (200, 200): 428,
}
DEPTH = 73.7
DEGREES, MILLIMETRES = 10, 1.5
CELLS, STEP, ROUNDS = 20, 240, 7


def ours() -> TemperatureField:
    return heat(SIDE, SIDE, FACES, MINUTES)


def theirs() -> TemperatureField:
    material = concrete()
    gas = standard_fire(MINUTES, material)
    ticks = np.linspace(0, SIDE / 2000, CELLS + 1)
    mesh = MeshQuad.init_tensor(ticks, ticks)
    basis = Basis(mesh, ElementQuad1(), intorder=2)
    heated = FacetBasis(mesh, basis.elem, facets=mesh.facets_satisfying(lambda p: p.min(0) < 1e-9))
    share = LinearForm(lambda v, _: v)
    volume, face = share.assemble(basis), share.assemble(heated)
    conduction = BilinearForm(lambda u, v, w: w.k * dot(grad(u), grad(v)))
    scale = np.arange(0, 1400.0, 5)
    enthalpies = np.r_[0, np.cumsum(capacity(material, scale[1:] - 2.5) * 5)]
    radiation = material.emissivity * 5.67e-8
    now = peak = np.full(basis.N, float(material.start))
    seconds = 0
    while True:
        seconds += STEP
        hot = gas(seconds - STEP / 4)
        k = np.polynomial.polynomial.polyval(peak / 100, material.conductivity)
        stiffness = conduction.assemble(basis, k=basis.interpolate(k))
        film = material.convection + 4 * radiation * (now + 273.15) ** 3
        flux = material.convection * (hot - now)
        flux += radiation * ((hot + 273.15) ** 4 - (now + 273.15) ** 4)
        held = capacity(material, now)
        matrix = stiffness + diags(held * volume / STEP + film * face)
        rise = spsolve(matrix, flux * face - stiffness @ now)
        now = np.interp(np.interp(now, scale, enthalpies) + held * rise, enthalpies, scale)
        if (now <= peak).all():
            break
        peak = np.maximum(peak, now)
    quarter = peak.reshape(CELLS + 1, -1)
    half = np.r_[quarter, quarter[-2::-1]]
    whole, nodes = np.c_[half, half[:, -2::-1]], np.linspace(0, SIDE, 2 * CELLS + 1)
    return TemperatureField(nodes, nodes, whole, whole)


def errors(field: TemperatureField) -> dict[str, float]:
    found = (heat_field.temperature_at(field, field.peak, *at) - peak for at, peak in PEAKS.items())
    depth = heat_field.ruined_depth(field, FACES, concrete().ruined_above)
    return {"error_c": round(max(map(abs, found)), 1), "error_mm": round(abs(depth - DEPTH), 2)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true")
    as_json = parser.parse_args().json
    solvers = {"shoreup": ours, "scikit_fem": theirs}
    found = {name: errors(solve()) | {"seconds": np.inf} for name, solve in solvers.items()}
    for _ in range(ROUNDS):
        for name, solve in solvers.items():
            start = time.process_time()
            solve()
            found[name]["seconds"] = min(found[name]["seconds"], time.process_time() - start)
    speedup = round(found["scikit_fem"]["seconds"] / found["shoreup"]["seconds"], 1)
    if as_json:
        print(json.dumps({"speedup": speedup, **found}))
    else:
        for name, one in found.items():
            print(
                f"{name}: {one['seconds']:.3f} s, within {one['error_c']} °C, {one['error_mm']} mm"
            )
        print(f"{speedup} times as fast")
    if any(one["error_c"] > DEGREES or one["error_mm"] > MILLIMETRES for one in found.values()):
        sys.exit("A solver is outside the tolerance, so the ratio does not count.")


if __name__ == "__main__":
    main()
