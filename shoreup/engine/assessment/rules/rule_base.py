"""The built-in rules, a firm's changes to them, and the engines that run them."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.chainer import Chainer
from shoreup.engine.inference.native import NativeEngine
from shoreup.engine.inference.rules import RuleSet
from shoreup.engine.model.outcome import RuleBaseStamp

Engine = Chainer[Any]
EngineName = Literal["native", "durable"]


@dataclass(frozen=True, eq=False)
class RuleBase(RuleSet):
    stamp: RuleBaseStamp


def load_rule_base(folder: Path | None = None) -> RuleBase:
    """The built-in rules, with those in `folder` laid over them. Any fault is an error."""
    return _built_in() if folder is None else _read(folder)


@stored
def _built_in() -> RuleBase:
    return _read(None)


def _read(folder: Path | None) -> RuleBase:
    from shoreup.engine.assessment.rules.assembly import assemble

    base, faults = assemble(folder)
    refuse(faults)
    return base


def refuse(faults: list[Message]) -> None:
    if len(faults) > 1:
        raise ShoreupError(message("rules.more_faults", first=faults[0], count=len(faults) - 1))
    if faults:
        raise ShoreupError(faults[0])


def start_engine(rules: RuleSet, name: EngineName = "native") -> Engine:
    if name == "native":
        return NativeEngine(rules)
    if name != "durable":
        raise ShoreupError(message("rules.unknown_engine", name=name))
    from shoreup.engine.inference.durable import DurableEngine

    return DurableEngine(rules)
