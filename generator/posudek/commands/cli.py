"""Arguments in, exit status out. Each command imports what it needs, so that it starts quickly."""

import json
from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

import posudek
from posudek.building.batch import all_cases, build_all
from posudek.building.options import FORMATS, Options
from posudek.building.outcome import Outcome, Status, attempt
from posudek.case.messages import marked, tr, tr_count
from posudek.commands import terminal
from posudek.commands.usage import Command, Commands

app = typer.Typer(
    cls=Commands,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
    help=marked(
        "Turn a case folder into a real-estate appraisal in PDF and HTML.\n\n"
        "Exit status: 0 done; 1 a difference, a failed verification or warnings under --strict; "
        "2 bad input; 3 the machine failed."
    ),
)
command = partial(app.command, cls=Command)
_LISTED = 20
_DIR, _FILE, _PDF, _CASE = marked("DIR"), marked("FILE"), marked("FILE.pdf"), marked("CASE")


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


def _folder_option(help: str, **more: Any) -> Any:
    return typer.Option(metavar=_DIR, exists=True, file_okay=False, help=help, **more)


LanguageOption = Annotated[
    Language | None,
    typer.Option(
        metavar="cs|en", help=marked("The report's language, cs or en, in place of the case's own.")
    ),
]
OfficeOption = Annotated[
    Path | None,
    _folder_option(
        marked("A letterhead: a folder with office.yaml. Default: POSUDEK_OFFICE."),
        envvar="POSUDEK_OFFICE",
    ),
]
SheetOption = Annotated[
    str | None, typer.Option(metavar=marked("SHEET"), help=marked("A sheet's name or number."))
]
HeaderOption = Annotated[
    int | None, typer.Option(min=1, metavar="N", help=marked("The header's line, from 1."))
]
ArchiveArgument = Annotated[Path, typer.Argument(metavar=_PDF, help=marked("An archive."))]


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"posudek {posudek.__version__}")
        raise typer.Exit


@app.callback()
def main(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_show_version, is_eager=True, help=marked("Show the version.")
        ),
    ] = False,
) -> None:
    pass


def _finish(outcomes: Iterable[Outcome], is_verbose: bool = True) -> NoReturn:
    raise typer.Exit(terminal.report(outcomes, is_verbose))


def _do(action: Callable[[], Outcome]) -> NoReturn:
    _finish([attempt(action)])


def _wrote(paths: Iterable[Path]) -> list[str]:
    return [tr("wrote {files}", files=path) for path in paths]


@command(help=marked("Write a working, commented case to start from."))
def new(
    folder: Annotated[
        Path, typer.Argument(metavar=_DIR, help=marked("The folder of the new case."))
    ],
    kind: Annotated[
        Kind | None,
        typer.Option(
            metavar=marked("KIND"),
            help=marked(
                "What the case computes: flat (the default), house, bank, expert, "
                "inheritance, tenement, plot, administrative-flat, administrative-house, market, "
                "regression, investment, mortgage or ranking."
            ),
        ),
    ] = None,
    excel: Annotated[
        bool, typer.Option("--excel", help=marked("Write the tables as an Excel workbook."))
    ] = False,
    export: Annotated[
        Path | None,
        typer.Option(
            "--from",
            metavar=_FILE,
            help=marked("Start from your own CSV file or workbook, with its columns mapped."),
        ),
    ] = None,
    sheet: SheetOption = None,
    header: HeaderOption = None,
) -> None:
    from posudek.commands.starters import case_from_export, new_case

    if export and excel:
        raise typer.BadParameter(tr("give either --from or --excel"))
    if (sheet or header) and not export:
        raise typer.BadParameter(tr("--sheet and --header go with --from"))

    def started() -> Outcome:
        if export:
            paths, notes = case_from_export(folder, kind and kind.value, export, sheet, header)
        else:
            paths, notes = new_case(folder, (kind or Kind.flat).value, excel), []
        typed = f'"{folder}"' if " " in str(folder) else folder
        advice = tr(
            "The values in case.yaml are samples. Edit it, then run: posudek build {folder}",
            folder=typed,
        )
        return Outcome([*_wrote(paths), *notes, advice])

    _do(started)


@command(help=marked("Write a case's report.pdf, report.html, results.json and review.html."))
def build(
    cases: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar=marked("[CASE]..."), help=marked("Case folders. Default: all in cases/.")
        ),
    ] = None,
    out: Annotated[
        Path, typer.Option(metavar=_DIR, help=marked("Where to write. Default: output."))
    ] = Path("output"),
    formats: Annotated[
        str,
        typer.Option(
            "--format",
            metavar=marked("LIST"),
            help=marked("Any of pdf, html, docx and xlsx, with commas. Default: pdf,html."),
        ),
    ] = "pdf,html",
    language: LanguageOption = None,
    force: Annotated[
        bool, typer.Option("--force", help=marked("Build even an unchanged case."))
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help=marked("Cases at once, from 1. Default: the cores.")),
    ] = None,
    watch: Annotated[
        bool, typer.Option("--watch", help=marked("Build again on each save."))
    ] = False,
    opens: Annotated[
        bool,
        typer.Option(
            "--open",
            help=marked("Show the report in the browser. With --watch, it follows each save."),
        ),
    ] = False,
    since: Annotated[
        Path | None,
        typer.Option(
            metavar=marked("OLD"),
            help=marked("Add a chapter of changes since a case, build or archive."),
        ),
    ] = None,
    office: OfficeOption = None,
    templates: Annotated[
        Path | None, _folder_option(marked("A folder of your own templates. They run as code."))
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help=marked("Print every finding in full."))
    ] = False,
) -> None:
    chosen = {name.strip().lower() for name in formats.split(",") if name.strip()}
    if unknown := sorted(chosen - set(FORMATS)):
        raise typer.BadParameter(
            tr(
                "the format {name!r} is not one of {formats}",
                name=unknown[0],
                formats=", ".join(FORMATS),
            )
        )
    cases = cases or _all_cases()
    if since and (len(cases) > 1 or watch):
        raise typer.BadParameter(tr("with --since, name one case, and leave out --watch"))
    if opens:
        if len(cases) > 1:
            raise typer.BadParameter(tr("with --open, name one case"))
        chosen.add("html")
    options = Options(
        out, frozenset(chosen), language and language.value, force, since, office, templates
    )
    if watch:
        from posudek.building.watch import watch as watched

        terminal.report(watched(cases, options, opens), verbose)
        return
    outcomes = terminal.with_progress(build_all(cases, options, jobs), len(cases))
    _finish(_opening(outcomes, out) if opens else outcomes, verbose)


def _opening(outcomes: Iterable[Outcome], out: Path) -> Iterator[Outcome]:
    import webbrowser

    for outcome in outcomes:
        yield outcome
        if outcome.status == Status.DONE:
            webbrowser.open((out / outcome.case.resolve().name / "report.html").resolve().as_uri())


def _all_cases() -> list[Path]:
    if found := all_cases():
        return found
    raise typer.BadParameter(tr("there is no case in cases/; name a case folder"))


@command(help=marked("Validate, compute and print the findings. Writes nothing."))
def check(
    cases: Annotated[
        list[Path], typer.Argument(metavar=marked("CASE..."), help=marked("Case folders."))
    ],
    strict: Annotated[
        bool, typer.Option("--strict", help=marked("Exit with 1 if a warning has no answer."))
    ] = False,
    language: LanguageOption = None,
    office: OfficeOption = None,
) -> None:
    def check_one(case: Path) -> Outcome:
        results = posudek.check(posudek.load(case, office), language and language.value)
        count = len(results.open_warnings)
        line = tr_count(
            "{case}: valid, {count} unanswered warning",
            "{case}: valid, {count} unanswered warnings",
            count,
            case=case,
        )
        return Outcome(
            [line],
            Status.DIFFERS if strict and count else Status.DONE,
            results.case.folder.path,
            map(vars, (results if language else results.for_author).findings),
        )

    _finish(attempt(partial(check_one, case)) for case in cases)


@command(help=marked("Show how a table is read, and print a block for case.yaml."))
def inspect(
    file: Annotated[Path, typer.Argument(metavar=_FILE, help=marked("A CSV file or a workbook."))],
    sheet: SheetOption = None,
    header: HeaderOption = None,
) -> None:
    from posudek.commands.inspection import inspect_table

    _do(lambda: Outcome(inspect_table(file, sheet, header)))


@command(help=marked("Write one PDF/A file that holds the report and its whole case."))
def archive(
    case: Annotated[Path, typer.Argument(metavar=_CASE, help=marked("A case folder."))],
    to: Annotated[
        Path, typer.Option(metavar=_PDF, help=marked("A file that does not exist yet. Required."))
    ],
    language: LanguageOption = None,
    office: OfficeOption = None,
) -> None:
    def archived() -> Outcome:
        loaded = posudek.load(case, office)
        lines = _wrote([posudek.write_archive(loaded, to, language and language.value)])
        for annex in loaded.annexes:
            if not annex.keeps_claim:
                lines.append(
                    tr("it is not PDF/A, because the annex {file} is not", file=annex.file)
                )
        return Outcome(lines)

    _do(archived)


@command(help=marked("Get the case back from an archive, byte for byte."))
def restore(
    file: ArchiveArgument,
    folder: Annotated[Path, typer.Argument(metavar=_DIR, help=marked("Where to put the case."))],
) -> None:
    _do(lambda: Outcome(_wrote(posudek.restore(file, folder))))


@command(help=marked("Check an archive's hashes, and compute its figures again."))
def verify(file: ArchiveArgument) -> None:
    from posudek.building.archive.wording import verification_lines

    def verified() -> Outcome:
        found = posudek.verify(file)
        lines = list(verification_lines(found, file))
        return Outcome(lines, Status.DONE if found.is_sound else Status.DIFFERS)

    _do(verified)


@command(help=marked("Show what changed: inputs, figures and findings."))
def diff(
    old: Annotated[
        Path, typer.Argument(metavar=marked("OLD"), help=marked("A case, a build or an archive."))
    ],
    new: Annotated[Path, typer.Argument(metavar=marked("NEW"), help=marked("Likewise."))],
    whole: Annotated[
        bool, typer.Option("--all", help=marked("List every row and figure."))
    ] = False,
    office: OfficeOption = None,
) -> None:
    from posudek.building.archive.wording import difference_lines

    def compared() -> Outcome:
        found = posudek.diff(old, new, office)
        lines = list(difference_lines(found, None if whole else _LISTED))
        return Outcome(lines, Status.DIFFERS if found else Status.DONE)

    _do(compared)


@command(help=marked("Print the JSON Schema of case.yaml, for an editor's completion."))
def schema() -> None:
    from posudek.commands.schema import case_schema

    typer.echo(json.dumps(case_schema(), indent=1))
