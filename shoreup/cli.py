"""The `shoreup` command. The engine is imported inside each command, so that help is quick."""

import os
import sys
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import click

from shoreup.console import (
    StoppedError,
    echo,
    echo_bytes,
    leave_to_exit,
    prepare_process,
    without_collection,
)
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.version import VERSION
from shoreup.engine.base.wording import LANGUAGES, Language, speaker

if TYPE_CHECKING:
    from shoreup.engine.model.outcome import Outcome
    from shoreup.engine.reports.publication import Publication

_ALL_USED, _SOME_REFUSED, _NOTHING_DONE, _INTERRUPTED = 0, 1, 2, 130

_PATH = click.Path(path_type=Path)
_project = click.option("--project", type=_PATH, metavar="FILE", help="Project file (YAML).")
_rules = click.option("--rules", type=_PATH, metavar="DIR", help="A folder of your own rules.")
_json = click.option("--json", "as_json", is_flag=True, help="Print the result alone, as JSON.")
_format = click.option(
    "--format",
    "formats",
    multiple=True,
    metavar="LIST",
    help="Of json, html, docx, xlsx, checklist, svg, dxf, with commas. Default: the first four.",
)
_norm = click.option(
    "--norm",
    "norms",
    multiple=True,
    metavar="ID",
    help="A rule set for the categories: sp329, sp454, bre251, or external_signs for none of "
    "these. May be repeated. Default: the project's, or sp329.",
)
_full = click.option("--full", is_flag=True, help="Print every list, ground, step and line.")
_engine = click.option(
    "--engine",
    type=click.Choice(["native", "durable"]),
    default="native",
    help="The rule engine. Both give the same result.",
)


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        # On Windows click would read `survey[1].csv` as a pattern, and open another file.
        return super().main(*args, **{**options, "windows_expand_args": False})


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="shoreup")
def main() -> None:
    """From a structural damage survey to graded, sized and ordered repairs.

    Exit 0: every row was used. 1: there are results, but some cells or rows were refused.
    2: nothing could be done. 130: interrupted.
    """
    prepare_process()


def _command(run: Callable[..., int]) -> click.Command:
    """A command with `--lang`, whose return value is the exit code."""

    @click.option(
        "--lang", type=click.Choice(LANGUAGES), default="en", help="Language of the output."
    )
    @wraps(run)
    def guarded(lang: Language, **options: Any) -> None:
        say = speaker(lang)
        try:
            sys.exit(run(lang=lang, **options))
        except ShoreupError as error:
            reason = say.say(error.reason)
        except MemoryError:
            reason = say("cli.out_of_memory")
        except (KeyboardInterrupt, StoppedError) as stop:
            echo([say("cli.interrupted")], err=True)
            sys.exit(stop.code if isinstance(stop, StoppedError) else _INTERRUPTED)
        except click.ClickException:
            raise
        except Exception as error:
            if os.environ.get("SHOREUP_DEBUG"):
                raise
            reason = say("cli.internal_error", error=repr(error))
        echo([say("cli.error", reason=reason)], err=True)
        sys.exit(_NOTHING_DONE)

    return main.command()(guarded)


@_command
@click.argument("survey", type=_PATH)
@_project
@click.option("--out", type=_PATH, metavar="DIR", help="Where to write. Default: report.")
@_format
@_full
@_json
@_norm
@click.option("--no-sizing", is_flag=True, help="Grade, choose and plan, but size nothing.")
@_engine
@_rules
@click.option("--jobs", type=click.IntRange(1), help="Processes for sizing. Default: every core.")
@without_collection()
def assess(
    survey: Path,
    project: Path | None,
    out: Path | None,
    formats: tuple[str, ...],
    full: bool,
    as_json: bool,
    norms: tuple[str, ...],
    no_sizing: bool,
    engine: Literal["native", "durable"],
    rules: Path | None,
    jobs: int | None,
    lang: Language,
) -> int:
    """Assess a survey and write the documents."""
    from shoreup.engine.base.progress import Progress
    from shoreup.engine.reports.publication import Publication
    from shoreup.engine.reports.terminal.triage import triage
    from shoreup.engine.runs.pipeline import Options
    from shoreup.engine.runs.survey import assess_survey

    chosen, progress = _formats(formats), Progress(lang)
    options = Options(not no_sizing, engine, rules, jobs, progress, norms or None)
    outcome = assess_survey(survey, project, options)
    folder = out if out or as_json else Path("report")
    summary = None if as_json else triage(outcome, speaker(lang))
    return _publish(Publication(outcome, lang, progress, full=full), summary, folder, chosen)


@_command
@click.argument("folder", type=_PATH)
@click.option("--project", type=_PATH, metavar="FILE", help="For surveys with no project file.")
@click.option("--out", type=_PATH, metavar="DIR", help="Where to write. Default: portfolio.")
@_format
@_full
@_json
@_norm
@click.option("--no-sizing", is_flag=True, help="Grade, choose and plan, but size nothing.")
@_rules
@click.option("--jobs", type=click.IntRange(1), help="Buildings at once. Default: every core.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler's workers.")
def portfolio(
    folder: Path,
    project: Path | None,
    out: Path | None,
    formats: tuple[str, ...],
    full: bool,
    as_json: bool,
    norms: tuple[str, ...],
    no_sizing: bool,
    rules: Path | None,
    jobs: int | None,
    scheduler: str | None,
    lang: Language,
) -> int:
    """Assess every survey under a folder, and rank the buildings by urgency."""
    from shoreup.engine.base.progress import Progress
    from shoreup.engine.reports.portfolio import output
    from shoreup.engine.runs.portfolio.building import Settings
    from shoreup.engine.runs.portfolio.run import assess_portfolio

    out = out if out or as_json else Path("portfolio")
    chosen = tuple(sorted(set(_formats(formats))))
    settings = Settings(lang, chosen, not no_sizing, rules, norms or None, full)
    progress = Progress(lang, fewest_items=2)
    town = assess_portfolio(
        folder, out, settings, project=project, workers=jobs, scheduler=scheduler, progress=progress
    )
    if as_json:
        echo_bytes(lambda stream: stream.writelines([output.portfolio_json(town)]))
    else:
        echo(output.portfolio_lines(town))
    written = output.write_portfolio(town, out) if out else []
    if not as_json:
        echo(["", speaker(lang)("cli.written", files=tuple(map(str, written)))])
    return _ALL_USED if town.is_whole else _SOME_REFUSED


@_command
@click.option("--out", type=_PATH, metavar="DIR", default="demo-report", show_default=True)
@_format
@_full
def demo(out: Path, formats: tuple[str, ...], full: bool, lang: Language) -> int:
    """Assess two made-up buildings: a typed survey, and a register in sentences."""
    from shoreup.engine.reports.publication import Publication
    from shoreup.engine.reports.terminal.triage import triage
    from shoreup.engine.runs.pipeline import Options
    from shoreup.engine.runs.survey import assess_survey
    from shoreup.examples import PROJECT, SURVEY, copy_examples
    from shoreup.examples.register import example_register

    chosen, say, register = _formats(formats), speaker(lang), example_register(lang)
    examples = {"survey": ((SURVEY, PROJECT), out), "register": (register, out / "register")}
    codes = []
    for name, (inputs, folder) in examples.items():
        echo([say(f"cli.demo_{name}"), ""])
        outcome = assess_survey(*inputs, Options())
        publication = Publication(outcome, lang, full=full)
        codes.append(_publish(publication, triage(outcome, say), folder, chosen))
        echo([""])
    echo([say("cli.demo_inputs", folder=str(copy_examples(out, *register)))])
    return max(codes)


@_command
@click.argument("register", type=_PATH)
@click.option("--out", type=_PATH, metavar="FILE", help="Default: REGISTER-reading.xlsx.")
@_project
def read(register: Path, out: Path | None, project: Path | None, lang: Language) -> int:
    """Write a workbook with each row beside its reading, to correct."""
    from shoreup.engine.reports.terminal.phrases import problem_line
    from shoreup.engine.reports.workbooks.reading import write_reading
    from shoreup.engine.runs.survey import load_project
    from shoreup.engine.survey.reading import transcribe

    say, settings = speaker(lang), load_project(project)
    out = out or Path(f"{register.stem}-reading.xlsx")
    survey = write_reading(transcribe(register, settings), settings, out, lang)
    rows = [row for element in survey.elements for row in element.register_rows]
    errors = [one for one in survey.problems if one.severity == "error"]
    unread = sum(bool(row.unread) for row in rows)
    echo([say("survey_template.written_reading", file=str(out), rows=len(rows), unread=unread)])
    echo([problem_line(one, say) for one in errors], err=True)
    return _SOME_REFUSED if errors else _ALL_USED


@_command
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="Default: 8765.")
@click.option("--no-browser", is_flag=True, help="Print the address, and open nothing.")
@click.option(
    "--folder",
    type=_PATH,
    metavar="DIR",
    help="Where buildings are kept. Default: shoreup, in your documents.",
)
@_rules
def serve(
    port: int | None, no_browser: bool, folder: Path | None, rules: Path | None, lang: Language
) -> int:
    """Open the local page, to check, design and print without a terminal."""
    from shoreup.web.launcher import serve as run

    say = speaker(lang)
    # Without --lang the page follows the browser.
    source = click.get_current_context().get_parameter_source("lang")
    language = None if source is click.core.ParameterSource.DEFAULT else lang
    try:
        run(
            folder,
            port,
            browser=not no_browser,
            language=language,
            rules=rules,
            tell=lambda said: echo([say.say(said)]),
        )
    except (KeyboardInterrupt, StoppedError):
        # Ctrl-C is how it is meant to end, and everything is saved by then.
        echo([say("web.stopped")])
    return _ALL_USED


@_command
@click.argument("file", type=_PATH)
@click.option("--phone", is_flag=True, help="An XLSForm for ODK Collect and KoboToolbox.")
def template(file: Path, phone: bool, lang: Language) -> int:
    """Write a blank survey workbook (.xlsx)."""
    from shoreup.engine.reports.workbooks.phone_form import write_phone_form
    from shoreup.engine.reports.workbooks.template import write_template

    (write_phone_form if phone else write_template)(file, lang)
    echo([speaker(lang)("cli.written", files=str(file))])
    return _ALL_USED


@_command
@click.argument("survey", type=_PATH)
@click.argument("element_id", metavar="ID")
@_project
@_norm
@_engine
@_rules
def explain(
    survey: Path,
    element_id: str,
    project: Path | None,
    norms: tuple[str, ...],
    engine: Literal["native", "durable"],
    rules: Path | None,
    lang: Language,
) -> int:
    """Say why an element has its degree, methods and size."""
    from shoreup.engine.base.progress import Progress
    from shoreup.engine.reports.terminal.explanation import explanation, find_element
    from shoreup.engine.runs.pipeline import Options
    from shoreup.engine.runs.survey import assess_survey

    options = Options(True, engine, rules, None, Progress(lang), norms or None)
    outcome = assess_survey(survey, project, options)
    echo(explanation(outcome, find_element(outcome, element_id), speaker(lang)))
    return _exit_code(outcome)


@_command
@_rules
def rules(rules: Path | None, lang: Language) -> int:
    """List the rule base and check it. Exit 1 if it has faults."""
    from shoreup.engine.assessment.rules.check import check_rules
    from shoreup.engine.reports.terminal.rule_list import rule_list

    checked = check_rules(rules)
    echo(rule_list(checked, speaker(lang)))
    return _SOME_REFUSED if checked.findings else _ALL_USED


@_command
@click.argument("case", type=_PATH, metavar="CASE.yaml")
@click.option("--out", type=_PATH, metavar="DIR", help="Also write the documents here.")
@_format
@_json
@_rules
def calc(
    case: Path,
    out: Path | None,
    formats: tuple[str, ...],
    as_json: bool,
    rules: Path | None,
    lang: Language,
) -> int:
    """Check a given repair of one member, or size one."""
    from shoreup.engine.reports.publication import Publication
    from shoreup.engine.reports.terminal.calculation import calculation
    from shoreup.engine.runs.case_file import calculate

    chosen, found = _formats(formats), calculate(case, rules)
    unmet_needs = [design.need for design in found.unmet_needs]
    extra = {"passes": found.passes, "unsettled": unmet_needs, "analysis": found.analysis}
    text = None if as_json else calculation(found, speaker(lang))
    return _publish(Publication(found.outcome, lang, extra=extra), text, out, chosen)


def _formats(typed: tuple[str, ...]) -> list[str]:
    from shoreup.engine.reports.publication import known_formats

    names = [name for text in typed for name in text.lower().replace(",", " ").split()]
    return list(known_formats(names or None))


def _publish(
    publication: "Publication", text: Iterable[str] | None, folder: Path | None, formats: list[str]
) -> int:
    """With no `text`, standard output gets the JSON and nothing else."""
    leave_to_exit(publication)
    # The triage comes first: it matters most, and the documents can take a while.
    echo(text or ())
    written = publication.write(folder, formats) if folder else []
    if text is None:
        echo_bytes(lambda stream: publication.json_to(stream, written))
    elif written:
        names = dict.fromkeys(str(p if p.parent == folder else p.parent) for p in written)
        echo(["", speaker(publication.language)("cli.written", files=tuple(names))])
    if folder and (warning := publication.warning(folder, written)):
        echo([warning], err=True)
    return _exit_code(publication.outcome)


def _exit_code(outcome: "Outcome") -> int:
    refused = any(problem.severity == "error" for problem in outcome.problems)
    return _SOME_REFUSED if refused else _ALL_USED
