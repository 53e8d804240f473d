"""Arguments in, exit status out."""

from collections.abc import Callable
from enum import IntEnum, StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import posudek
from posudek.case.problems import InputError, MachineError
from posudek.case.text import printable

if TYPE_CHECKING:
    from posudek.pipeline import Results

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


class Status(IntEnum):
    DONE = 0
    WARNINGS = 1
    BAD_INPUT = 2
    MACHINE = 3


class Language(StrEnum):
    cs = "cs"
    en = "en"


LanguageOption = Annotated[
    Language | None, typer.Option(help="The language, in place of the case's own.")
]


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

    Exit status: 0 done, 1 warnings under --strict, 2 bad input, 3 the machine failed.
    """


@app.command()
def build(
    cases: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[CASE]...", help="Case folders. Default: all in cases/."),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write.")] = Path("output"),
    formats: Annotated[
        str, typer.Option("--format", help="Any of pdf and html. results.json is always written.")
    ] = "pdf,html",
    language: LanguageOption = None,
    force: Annotated[
        bool, typer.Option("--force", help="Build even an unchanged case, as every build does.")
    ] = False,
) -> None:
    """Write DIR/<case folder>/report.pdf, report.html and results.json."""
    from posudek.pipeline import FORMATS

    chosen = [name.strip().lower() for name in formats.split(",") if name.strip()]
    if unknown := [name for name in chosen if name not in FORMATS]:
        raise typer.BadParameter(
            f"{unknown[0]!r} is not one of {', '.join(FORMATS)}", param_hint="--format"
        )

    def build_one(case: Path) -> Status:
        built = posudek.build(case, out, chosen, language and language.value)
        _print_findings(built.results)
        typer.echo(printable(f"{built.folder}: wrote {', '.join(built.files)}"))
        return Status.DONE

    _for_each(_distinct(cases or _all_cases()), build_one)


@app.command()
def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case folders.")],
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 if a warning has no answer.")
    ] = False,
    language: LanguageOption = None,
) -> None:
    """Validate, compute and print the findings. Writes nothing."""

    def check_one(case: Path) -> Status:
        results = posudek.check(case, language and language.value)
        _print_findings(results)
        count = len(results.open_warnings)
        typer.echo(printable(f"{case}: valid, {count} unanswered warning{'s' * (count != 1)}"))
        return Status.WARNINGS if strict and count else Status.DONE

    _for_each(cases, check_one)


@app.command()
def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV file or a workbook.")],
    sheet: Annotated[str | None, typer.Option(help="A sheet's name or number.")] = None,
    header: Annotated[int | None, typer.Option(min=1, help="The header's line.")] = None,
) -> None:
    """Show how a table is read, and print a block for case.yaml."""
    from posudek.inspection import inspect_table

    def inspect_one(path: Path) -> Status:
        typer.echo(inspect_table(path, sheet, header))
        return Status.DONE

    _for_each([file], inspect_one)


def _all_cases() -> list[Path]:
    if found := sorted({file.parent for file in Path("cases").glob("*/case.y*ml")}):
        return found
    raise typer.BadParameter("there is no case in cases/; name a case folder", param_hint="CASE")


def _distinct(cases: list[Path]) -> list[Path]:
    from posudek.case.reading import case_folder

    by_name: dict[str, Path] = {}
    for folder in map(case_folder, cases):
        first = by_name.setdefault(folder.resolve().name.casefold(), folder)
        if first.resolve() != folder.resolve():
            raise typer.BadParameter(
                f"{first} and {folder} would write the same folder; rename one, "
                "or build it with another --out",
                param_hint="CASE",
            )
    return list(by_name.values())


def _for_each(cases: list[Path], action: Callable[[Path], Status]) -> None:
    """One bad case does not stop the others. The exit status is the gravest."""
    status = Status.DONE
    for case in cases:
        try:
            status = max(status, action(case))
        except (InputError, MachineError) as error:
            typer.echo(str(error), err=True)
            is_input = isinstance(error, InputError)
            status = max(status, Status.BAD_INPUT if is_input else Status.MACHINE)
    raise typer.Exit(status)


def _print_findings(results: "Results") -> None:
    for finding in results.findings:
        place = printable(f"{results.case.folder.path / finding.file}:{finding.line}:")
        colour = "yellow" if finding.is_open_warning else None
        label = finding.severity + (", answered" if finding.answer else "")
        text = printable(f"[{finding.code}] {finding.message}")
        typer.echo(f"{place} {typer.style(label, fg=colour)} {text}")
