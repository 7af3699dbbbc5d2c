"""Access to the tables shipped in `shoreup/knowledge`."""

from functools import cache
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, cast

from shoreup.engine.base.schema import Schema, validated
from shoreup.engine.base.stored import PACKAGE as PACKAGE
from shoreup.engine.base.stored import stored

KNOWLEDGE = PACKAGE / "knowledge"


def read_shipped(path: Path) -> Any:
    """Our own YAML needs none of the guards that a user's does."""
    import yaml

    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@stored
def table(name: str) -> Any:
    """The content of `knowledge/<name>.yaml`, shared between callers: never change it."""
    return read_shipped(KNOWLEDGE / f"{name}.yaml")


def checked(name: str, schema: type[Schema]) -> Schema:
    """A table held to its schema, so that a slip in it fails on loading and not in a result."""
    return cast(Schema, _checked(name, schema))


@stored
def _checked(name: str, schema: Any) -> object:
    return validated(read_shipped(KNOWLEDGE / f"{name}.yaml"), schema)


def tables(folder: str) -> dict[str, Any]:
    """Every table in one folder of `knowledge`, by file stem in alphabetical order."""
    paths = sorted((KNOWLEDGE / folder).glob("*.yaml"))
    return {path.stem: table(f"{folder}/{path.stem}") for path in paths}


@cache
def named(name: str) -> Any:
    """The class or function that a table names as `.module:Name`, from `shoreup.engine` down."""
    return resolve_name(f"shoreup.engine{name}" if name.startswith(".") else name)
