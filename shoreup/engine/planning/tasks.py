"""Steps as they are added in a workable order, with their earliest times and the critical path."""

from dataclasses import dataclass

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.plan import HOLD_POINT, Schedule, Step, StepKind

# More waits than this are not handed on but gathered in one hold point, so the plan stays linear.
MOST_WAITS = 6
_NO_SLACK = 1e-9

# Each earlier task that is waited for, with the reason.
Waits = dict["Task", Message]


@dataclass(slots=True, eq=False)
class Task:
    id: str
    element: str
    kind: StepKind
    text: Message
    method: str | None
    days: float
    waits: Waits
    stage: int = 1
    start: float = 0.0
    finish: float = 0.0

    def __post_init__(self) -> None:
        for earlier in self.waits:
            if earlier.stage >= self.stage:
                self.stage = earlier.stage + 1
            if earlier.finish > self.start:
                self.start = earlier.finish
        self.finish = self.start + self.days


def hold_point(tasks: list[Task], waits: Waits, text: Message, element: str | None = None) -> Task:
    """Add a check, taking no time, that all of these are done."""
    element = element or next(iter(waits)).element
    tasks.append(Task(f"{HOLD_POINT}{len(tasks) + 1}", element, "inspect", text, None, 0.0, waits))
    return tasks[-1]


def gate(tasks: list[Task], done: list[Task], text: str, reason: str) -> Waits:
    """What to wait for in order to follow all of `done`."""
    waits = dict.fromkeys(done, message(reason))
    if len(waits) <= MOST_WAITS:
        return waits
    return {hold_point(tasks, waits, message(text)): message(reason)}


def scheduled(tasks: list[Task], assumptions: tuple[Message, ...]) -> tuple[list[Step], Schedule]:
    """`tasks` must list each one after all that it waits for."""
    days = max((task.finish for task in tasks), default=0.0)
    latest_finish = dict.fromkeys(tasks, days)
    for task in reversed(tasks):
        latest_start = latest_finish[task] - task.days
        for earlier in task.waits:
            if latest_start < latest_finish[earlier]:
                latest_finish[earlier] = latest_start
    steps = [
        Step(
            task.id,
            task.element,
            task.kind,
            tuple([earlier.id for earlier in task.waits]),
            tuple(task.waits.values()),
            task.text,
            task.method,
            task.stage,
            task.start,
            task.days,
            latest_finish[task] - task.finish < _NO_SLACK,
        )
        for task in sorted(tasks, key=lambda task: task.stage)
    ]
    stages = steps[-1].stage if steps else 0
    return steps, Schedule(days, stages, _critical_path(tasks), assumptions)


def _critical_path(tasks: list[Task]) -> tuple[str, ...]:
    path = []
    task = max(reversed(tasks), key=lambda task: task.finish, default=None)
    while task is not None:
        path.append(task.id)
        task = max(task.waits, key=lambda earlier: earlier.finish, default=None)
    return tuple(reversed(path))
