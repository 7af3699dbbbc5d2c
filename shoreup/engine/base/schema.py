"""Plain records held to their annotations by pydantic, which a run imports only to check a file."""

from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar, cast

if TYPE_CHECKING:
    from pydantic import TypeAdapter, ValidationError
    from pydantic_core import ErrorDetails

Schema = TypeVar("Schema")


class Strict:
    """The base of a dataclass that takes no unknown key."""

    __pydantic_config__: ClassVar[dict[str, object]] = {"extra": "forbid"}


class Finite(Strict):
    __pydantic_config__ = Strict.__pydantic_config__ | {"allow_inf_nan": False}


class Limits:
    """For `Annotated`, with the keywords of pydantic's `Field`: `Limits(ge=0)`."""

    def __init__(self, **limits: object) -> None:
        self._limits = limits

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return {**handler(source), **self._limits}


def adapter(schema: type[Schema]) -> "TypeAdapter[Schema]":
    return _adapter(cast(Any, schema))


@cache
def _adapter(schema: Any) -> "TypeAdapter[Any]":
    from pydantic import TypeAdapter

    return TypeAdapter(schema)


def validated(data: object, schema: type[Schema]) -> Schema:
    """Raises pydantic's `ValidationError`."""
    return adapter(schema).validate_python(data)


def faults_in(error: "ValidationError") -> list["ErrorDetails"]:
    """An unknown key is `extra_forbidden`, in a dataclass as in a model."""
    return [
        {**one, "type": "extra_forbidden"} if one["type"] == "unexpected_keyword_argument" else one
        for one in error.errors(include_url=False)
    ]
