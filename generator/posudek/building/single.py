"""Builds one case into its folder of the output, unless that is up to date."""

from collections.abc import Iterable
from pathlib import Path

from posudek import pipeline
from posudek.building.index import write_index
from posudek.building.options import FORMATS, Options
from posudek.building.product import product_digest
from posudek.building.publishing import Build, earlier_stamp, publish
from posudek.case.messages import tr
from posudek.case.reading import Case
from posudek.pipeline import CasePath, compute, load
from posudek.report.composing import Document
from posudek.report.results import Results
from posudek.writers.pdf.document import prepare_pdf
from posudek.writers.pdf.pango import NoPangoError


def build(
    case: Case | CasePath,
    out: CasePath = "output",
    formats: Iterable[str] = ("pdf", "html"),
    language: str | None = None,
    *,
    force: bool = False,
    since: CasePath | None = None,
    templates: CasePath | None = None,
) -> Build:
    """Write `out/<case folder>/`, unless it is up to date. No file is touched until all are ready.

    `since` adds a chapter of the changes since a case, a build or an archive.
    `templates` is a folder of templates that take the place of ours.
    """
    formats = frozenset([formats] if isinstance(formats, str) else formats)
    if not formats <= set(FORMATS):
        raise ValueError(f"formats must be among {FORMATS}, not {sorted(formats)}")
    old, office_templates = (Path(path) if path else None for path in (since, templates))
    options = Options(Path(out), formats, language, force, old, templates=office_templates)
    built = build_with(case, options)
    write_index(options.out)
    return built


def build_with(case: Case | CasePath, options: Options) -> Build:
    product_digest()  # Taken before the templates are read, so that it is never newer than they.
    case = case if isinstance(case, Case) else load(case, options.office)
    if "pdf" in options.formats:
        prepare_pdf(case, options.templates)
    results = compute(case, options.language)
    folder, stamp = options.out / results.case.name, earlier_stamp(results, options.out)
    if stamp and stamp.files == results.hashes and stamp.serves(options, folder):
        return Build(results, folder, {name: folder / name for name in options.outputs}, True)
    try:
        return publish(results, *rendered(results, options), options)
    except NoPangoError as error:
        others = options._replace(formats=options.formats - {"pdf"} | {"html"})
        files = publish(results, *rendered(results, others), others).files
        raise NoPangoError(
            tr(
                "{folder}: wrote only {files}\n{error}",
                folder=folder,
                files=", ".join(files),
                error=error,
            )
        ) from None


def rendered(results: Results, options: Options) -> tuple[Document, dict[str, bytes]]:
    extras: dict[str, object] = {}
    if options.since:
        from posudek.building.archive.comparing import compared, snapshot

        origin = snapshot(options.since, results.language, options.office)
        changes = compared(origin, results.to_dict(), str(options.since))
        earlier = origin["case"]["settings"].get("report", {})
        extras = {
            "changes": changes,
            "earlier_fingerprint": origin["case"]["fingerprint"],
            "earlier": earlier,
        }
    return pipeline.write(results, options.outputs, options.templates, **extras)
