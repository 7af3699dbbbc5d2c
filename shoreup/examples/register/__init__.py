"""A made-up register in sentences, for the demo, the local page and the tutorial."""

from pathlib import Path

from shoreup.engine.base.wording import Language

_FOLDER = Path(__file__).resolve().parent


def example_register(language: Language) -> tuple[Path, Path]:
    """The register and its project file."""
    return _FOLDER / f"register-{language}.csv", _FOLDER / f"register-{language}.yaml"
