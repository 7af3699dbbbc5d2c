"""Access to the tables shipped in `shoreup/knowledge`."""

from functools import cache
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, TypeVar, cast

import yaml

Schema = TypeVar("Schema")

PACKAGE = Path(__file__).resolve().parents[2]
KNOWLEDGE = PACKAGE / "knowledge"

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def table(name: str) -> Any:
    """The content of `knowledge/<name>.yaml`, shared between callers: never change it."""
    return yaml.load((KNOWLEDGE / f"{name}.yaml").read_text(encoding="utf-8"), _Loader)


def checked(name: str, schema: type[Schema]) -> Schema:
    """A table held to its schema, so that a slip in it fails on loading and not in a result."""
    return cast(Schema, _validated(name, cast(Any, schema)))


@cache
def _validated(name: str, schema: Any) -> object:
    from pydantic import TypeAdapter

    return TypeAdapter(schema).validate_python(table(name))


def tables(folder: str) -> dict[str, Any]:
    """Every table in one folder of `knowledge`, by file stem in alphabetical order."""
    paths = sorted((KNOWLEDGE / folder).glob("*.yaml"))
    return {path.stem: table(f"{folder}/{path.stem}") for path in paths}


@cache
def named(name: str) -> Any:
    """The class or function that a table names as `.module:Name`, from `shoreup.engine` down."""
    return resolve_name(f"shoreup.engine{name}" if name.startswith(".") else name)
