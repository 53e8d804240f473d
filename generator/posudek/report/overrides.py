"""An office's folder of templates. Each of its files applies, or the build says why not."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import Environment, TemplateError, meta

from posudek.case.locations import TEMPLATES
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, Problem, refusal

_TEMPLATE_SUFFIXES = (".html", ".css", ".yaml", ".yml")
_PARTS_OF_A_METHOD = ("chapter", "summary", "conclusion", "line", "figure", "appendix")


@contextmanager
def checking_overrides(folder: Path | None) -> Iterator[None]:
    """Refuses a file that nothing would use, and gives a failing template its place."""
    if folder is None:
        yield
        return
    try:
        _refuse_unused(folder)
        yield
    except (TemplateError, TypeError, UnicodeError, LookupError, ValueError) as error:
        file = getattr(error, "filename", None) or str(folder)
        raise refusal(
            Place(file, getattr(error, "lineno", 1)), tr("a template fails: {error}", error=error)
        ) from None


def _refuse_unused(folder: Path) -> None:
    files = {
        path.relative_to(folder).as_posix(): path
        for path in sorted(folder.rglob("*"))
        if path.suffix in _TEMPLATE_SUFFIXES
        and not any(p[0] == "." for p in path.relative_to(folder).parts)
    }
    used, jinja = (
        [name for name in files if _has_a_place(name)],
        Environment(extensions=["jinja2.ext.do"]),
    )
    # The list grows as it is read, by the office's own files that its templates include.
    for name in used:
        if name.endswith(".html"):
            source = jinja.parse(files[name].read_text("utf-8"), name, str(files[name]))
            used += [
                other
                for other in meta.find_referenced_templates(source)
                if other in files and other not in used
            ]
    message = tr(
        "this release has no such template, so the file would be ignored; remove "
        "it, or move its changes to css/*.css, report.html or a template of "
        "parts/, expert/ or chapters/"
    )
    if unused := [path for name, path in files.items() if name not in used]:
        raise InputError(Problem(Place(str(path)), message) for path in unused)


def _has_a_place(name: str) -> bool:
    path = Path(name)
    if path.suffix == ".css":
        return path.parent == Path("css")
    if path.parent.parent == Path("chapters") and path.stem in _PARTS_OF_A_METHOD:
        return path.suffix == ".html" and (TEMPLATES / path.parent).is_dir()
    return path.suffix == ".html" and name != "index.html" and (TEMPLATES / name).is_file()
