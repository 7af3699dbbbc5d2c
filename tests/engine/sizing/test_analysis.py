import math

import pytest

from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.sections.section import Section
from shoreup.engine.sizing.analysis import analyse
from tests.engine.sections.staged.builders import jacketed_column, layer, overlaid_beam, strip

# The service strength, 1.3·Rb, is reached at the long-term strain 0.0028.
SERVICE_MODULUS = 1.3 * 14.5 / 0.0028


def plain_beam(moment):
    beam = Section((strip(0, 600, 300),), (layer(550, 1500),), 300)
    return StagedLoading(beam, beam, beam, 0, moment, 0, 0)


def test_the_service_state_of_a_cracked_beam_by_hand():
    service = analyse(plain_beam(150e6), 6000, bar_diameter_mm=20).service
    moment, n_rho = 0.9 * 150e6, 200_000 / SERVICE_MODULUS * 1500 / (300 * 550)
    x = 550 * (math.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
    steel = moment / (1500 * (550 - x / 3))
    curvature = steel / 200_000 / (550 - x)
    assert service.stresses_mpa["old_steel"][0] == pytest.approx(-steel)
    assert service.stresses_mpa["old_concrete"] == pytest.approx(
        (0, SERVICE_MODULUS * curvature * x)
    )
    assert service.curvature_per_m == pytest.approx(curvature * 1e3)
    assert service.deflection_mm == pytest.approx(5 / 48 * 6000**2 * curvature)
    # 0.5·Abt/As·d is 600 mm, so the spacing is the 400 mm that the norm allows at most.
    assert service.crack_width_mm == pytest.approx(1.4 * 0.5 * steel / 200_000 * 400)


def test_thin_bars_space_the_cracks_closer():
    def width(diameter):
        return analyse(plain_beam(150e6), None, bar_diameter_mm=diameter).service.crack_width_mm

    assert width(10) / width(None) == pytest.approx(0.5 * 300 * 300 / 1500 * 10 / 400)


def test_a_column_has_no_cracks_and_no_deflection():
    analysis = analyse(jacketed_column(3e6, 1e6), 4000)
    assert analysis.ultimate.m_knm == pytest.approx(0, abs=1e-3)
    assert analysis.ultimate.n_kn == pytest.approx(3000 / analysis.opinion.utilisation)
    assert analysis.ultimate.governs == "old_concrete"
    assert (analysis.service.crack_width_mm, analysis.service.deflection_mm) == (0, None)
    head_start = 1e6 / (SERVICE_MODULUS * 160_000 + 200_000 * 1200) * 200_000
    stresses = analysis.service.stresses_mpa
    assert stresses["old_steel"][0] - stresses["new_steel"][0] == pytest.approx(head_start)


def test_a_load_that_is_not_carried_gives_no_service_figures():
    analysis = analyse(plain_beam(400e6), 6000)
    assert analysis.service is None
    assert "does not carry the service load" in str(analysis.lines[-1])


def test_cracks_with_no_bars_get_no_width():
    analysis = analyse(plain_beam(-40e6)._replace(axial=200e3), None)
    assert analysis.service.crack_width_mm is None


@pytest.mark.parametrize("concrete", ["bilinear", "parabola_rectangle", "polynomial"])
@pytest.mark.parametrize("steel", ["plateau", "no_plateau"])
@pytest.mark.parametrize("tension", [False, True])
def test_every_choice_of_laws_gives_a_whole_answer(concrete, steel, tension):
    settings = DesignSettings(concrete_law=concrete, steel_law=steel, concrete_tension=tension)
    analysis = analyse(overlaid_beam(280e6, 140e6), 6000, settings)
    # Limit forces give 318.4 kN·m, and hardening adds at most a tenth to the bars' force.
    assert 0.985 < analysis.ultimate.m_knm / 318.4 < (1.005 if steel == "plateau" else 1.1)
    assert len(analysis.moment_curvature.curves) == len(analysis.interaction.curves) == 3
    assert analysis.service.deflection_mm > 0
    for language in LANGUAGES:
        assert not any("{" in speaker(language).say(line) for line in analysis.lines)


def test_the_trend_of_deformation():
    """Its slabs' dimensions are lost; these are made up to give about its ultimate moments."""
    curvatures, cracks = [], []
    for area, diameter, service, ultimate in (
        (565, 12, 53.1, 69.6),
        (1005, 16, 87.9, 114.6),
        (1571, 20, 131.1, 170.4),
    ):
        bars = layer(200, area, tension=375, compression=375)
        slab = Section((strip(0, 225, 1000, 11.5, "B20"),), (bars,), 112.5)
        topped = slab.plus((strip(-135, 0, 1000, 11.5, "B20", added=True),))
        settings = DesignSettings(service_ratio=service / ultimate, factors={"long_term": 1})
        staged, at_once = (
            analyse(
                StagedLoading(slab, slab, topped, 0, ultimate * 1e6, 0, work),
                None,
                settings,
                diameter,
            )
            for work in (27.3e6, 0)
        )
        assert staged.ultimate.m_knm == pytest.approx(at_once.ultimate.m_knm, rel=0.01)
        curvatures.append(staged.service.curvature_per_m / at_once.service.curvature_per_m)
        cracks.append(staged.service.crack_width_mm / at_once.service.crack_width_mm)
    assert 3.4 > curvatures[0] > curvatures[1] > curvatures[2] > 1.2
    assert 2.5 > cracks[0] > cracks[1] > cracks[2] > 1.0
