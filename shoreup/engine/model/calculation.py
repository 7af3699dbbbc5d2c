"""What a case file comes to."""

from collections.abc import Mapping
from dataclasses import dataclass

from shoreup.engine.base.wording import Message
from shoreup.engine.model.design import Design, SecondOpinion
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.sketch import Diagram


@dataclass(frozen=True, slots=True)
class Ultimate:
    """The demand's force and moment, grown in proportion until the section fails."""

    n_kn: float
    m_knm: float
    curvature_per_m: float
    # old_concrete, new_concrete, old_steel or new_steel.
    governs: str


@dataclass(frozen=True, slots=True)
class Service:
    n_kn: float
    m_knm: float
    # The least and the greatest in each material, compression positive.
    stresses_mpa: Mapping[str, tuple[float, float]]
    # Curvature and deflection include those of the first stage.
    curvature_per_m: float
    # None with no span, in hogging, or under an axial force.
    deflection_mm: float | None
    # None where cracked concrete has no bars to hold it.
    crack_width_mm: float | None


@dataclass(frozen=True, slots=True)
class Analysis:
    """`lines` says all of it in words, with the assumptions and the cause of any missing part."""

    opinion: SecondOpinion
    ultimate: Ultimate | None
    service: Service | None
    moment_curvature: Diagram
    interaction: Diagram
    lines: tuple[Message, ...]


@dataclass(frozen=True, slots=True)
class Calculation:
    outcome: Outcome
    # Whether a given repair passes and leaves the member short of no other strength.
    # None where none was given, or where it lacks data.
    passes: bool | None
    analysis: Analysis | None
    # One design for each strength that the member needs beside the main one, and has not got.
    unmet_needs: tuple[Design, ...] = ()
