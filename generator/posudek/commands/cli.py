"""Arguments in, exit status out. Each command imports what it needs, so that it starts quickly."""

import json
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated, NoReturn

import typer

import posudek
from posudek.building.batch import all_cases, build_all
from posudek.building.options import FORMATS, Options
from posudek.building.outcome import Outcome, Status, attempt
from posudek.commands import terminal

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_LISTED = 20


class Language(StrEnum):
    cs = "cs"
    en = "en"


class Kind(StrEnum):
    flat = "flat"
    house = "house"
    regression = "regression"
    market = "market"
    investment = "investment"
    mortgage = "mortgage"
    ranking = "ranking"
    expert = "expert"
    bank = "bank"
    tenement = "tenement"
    plot = "plot"
    inheritance = "inheritance"
    administrative_flat = "administrative-flat"
    administrative_house = "administrative-house"


LanguageOption = Annotated[
    Language | None, typer.Option(help="The language, in place of the case's own.")
]
OfficeOption = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        envvar="POSUDEK_OFFICE",
        exists=True,
        file_okay=False,
        help="A letterhead: a folder with office.yaml.",
    ),
]
ArchiveArgument = Annotated[Path, typer.Argument(metavar="FILE.pdf", help="An archive.")]


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"posudek {posudek.__version__}")
        raise typer.Exit


@app.callback()
def main(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Turn a case folder into a real-estate appraisal in PDF and HTML.

    Exit status: 0 done; 1 a difference, a failed verification or warnings under --strict;
    2 bad input; 3 the machine failed.
    """


def _finish(outcomes: Iterable[Outcome], is_verbose: bool = True) -> NoReturn:
    raise typer.Exit(terminal.report(outcomes, is_verbose))


def _do(action: Callable[[], Outcome]) -> NoReturn:
    _finish([attempt(action)])


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder of the new case.")],
    kind: Annotated[Kind, typer.Option(help="What the case computes.")] = Kind.flat,
) -> None:
    """Write a working, commented case to start from."""
    from posudek.commands.starters import new_case

    advice = f"Its values are samples. Edit case.yaml, then run: posudek build {folder}"
    _do(lambda: Outcome([*(f"wrote {path}" for path in new_case(folder, kind.value)), advice]))


@app.command()
def build(
    cases: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[CASE]...", help="Case folders. Default: all in cases/."),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write.")] = Path("output"),
    formats: Annotated[
        str,
        typer.Option(
            "--format",
            help="The report's formats: any of pdf, html, docx and xlsx.",
        ),
    ] = "pdf,html",
    language: LanguageOption = None,
    force: Annotated[bool, typer.Option("--force", help="Build even an unchanged case.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Cases at once. Default: the cores.")
    ] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Build again on each save.")] = False,
    since: Annotated[
        Path | None,
        typer.Option(
            metavar="OLD", help="Add a chapter of changes since a case, build or archive."
        ),
    ] = None,
    office: OfficeOption = None,
    templates: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            exists=True,
            file_okay=False,
            help="Your own templates. They run as code.",
        ),
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Print every finding in full.")
    ] = False,
) -> None:
    """Write DIR/<case folder>/report.pdf, report.html, results.json and review.html."""
    chosen = [name.strip().lower() for name in formats.split(",") if name.strip()]
    if unknown := [name for name in chosen if name not in FORMATS]:
        raise typer.BadParameter(
            f"{unknown[0]!r} is not one of {', '.join(FORMATS)}", param_hint="--format"
        )
    cases = cases or _all_cases()
    if since and (len(cases) > 1 or watch):
        raise typer.BadParameter("name one case, and leave out --watch", param_hint="--since")
    options = Options(
        out, frozenset(chosen), language and language.value, force, since, office, templates
    )
    if watch:
        from posudek.building.watch import watch as watched

        terminal.report(watched(cases, options), verbose)
    else:
        _finish(terminal.with_progress(build_all(cases, options, jobs), len(cases)), verbose)


def _all_cases() -> list[Path]:
    if found := all_cases():
        return found
    raise typer.BadParameter("there is no case in cases/; name a case folder", param_hint="CASE")


@app.command()
def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case folders.")],
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 if a warning has no answer.")
    ] = False,
    language: LanguageOption = None,
    office: OfficeOption = None,
) -> None:
    """Validate, compute and print the findings. Writes nothing."""

    def check_one(case: Path) -> Outcome:
        results = posudek.check(posudek.load(case, office), language and language.value)
        count = len(results.open_warnings)
        return Outcome(
            [f"{case}: valid, {count} unanswered warning{'s' * (count != 1)}"],
            Status.DIFFERS if strict and count else Status.DONE,
            results.case.folder.path,
            map(vars, results.findings),
        )

    _finish(attempt(partial(check_one, case)) for case in cases)


@app.command()
def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV file or a workbook.")],
    sheet: Annotated[str | None, typer.Option(help="A sheet's name or number.")] = None,
    header: Annotated[int | None, typer.Option(min=1, help="The header's line.")] = None,
) -> None:
    """Show how a table is read, and print a block for case.yaml."""
    from posudek.commands.inspection import inspect_table

    _do(lambda: Outcome(inspect_table(file, sheet, header)))


@app.command()
def archive(
    case: Annotated[Path, typer.Argument(metavar="CASE", help="A case folder.")],
    to: Annotated[Path, typer.Option(metavar="FILE.pdf", help="A file that does not exist yet.")],
    language: LanguageOption = None,
    office: OfficeOption = None,
) -> None:
    """Write one PDF/A file that holds the report and its whole case."""

    def archived() -> Outcome:
        loaded, chosen = posudek.load(case, office), language and language.value
        lines = [f"wrote {posudek.write_archive(loaded, to, chosen)}"]
        plain = (annex.file for annex in loaded.annexes if not annex.keeps_claim)
        return Outcome([*lines, *(f"it is not PDF/A, because the annex {f} is not" for f in plain)])

    _do(archived)


@app.command()
def restore(
    file: ArchiveArgument,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put the case.")],
) -> None:
    """Get the case back from an archive, byte for byte."""
    _do(lambda: Outcome([f"wrote {path}" for path in posudek.restore(file, folder)]))


@app.command()
def verify(file: ArchiveArgument) -> None:
    """Check an archive's hashes, and compute its figures again."""
    from posudek.building.archive.wording import move_line

    def verified() -> Outcome:
        found = posudek.verify(file)
        lines = [f"case {found.fingerprint}, archived by posudek {found.versions.get('posudek')}"]
        lines += [*found.faults, *(f"differs: {move_line(move)}" for move in found.figures)]
        for page in found.signatures:
            shown = f", with the signature shown on page {page}" if page else ""
            lines.append(f"signed after archiving{shown}; check the signature in a PDF viewer")
        if found.is_sound:
            return Outcome([*lines, f"{file}: intact, and every figure computes the same"])
        return Outcome([*lines, f"{file}: NOT verified"], Status.DIFFERS)

    _do(verified)


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A case, a build or an archive.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Likewise.")],
    whole: Annotated[bool, typer.Option("--all", help="List every row and figure.")] = False,
    office: OfficeOption = None,
) -> None:
    """Show what changed: inputs, figures and findings."""
    from posudek.building.archive.wording import difference_lines

    def compared() -> Outcome:
        found = posudek.diff(old, new, office)
        lines = list(difference_lines(found, None if whole else _LISTED))
        return Outcome(lines, Status.DIFFERS if found else Status.DONE)

    _do(compared)


@app.command()
def schema() -> None:
    """Print the JSON Schema of case.yaml, for an editor's completion."""
    from posudek.commands.schema import case_schema

    typer.echo(json.dumps(case_schema(), indent=1))
