"""`build --watch`: HTML at once from a warm process, and the slow formats from a second one."""

import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from posudek import pipeline
from posudek.building.batch import build_one, outcome_of, refresh_index
from posudek.building.options import Options
from posudek.building.outcome import Outcome, attempt
from posudek.building.preview import Page, Preview, open_in_browser, serving
from posudek.building.publishing import publish
from posudek.building.single import rendered
from posudek.case.messages import speak, spoken, tr
from posudek.case.paths import case_folder
from posudek.report.results import Results

_PAUSE = 0.05


class Watcher:
    """One case. It polls, which works on network and synchronised folders too."""

    def __init__(self, case: Path, options: Options) -> None:
        self.case, self.options = case_folder(case), options
        self.built_at: object = None
        self.seen: object = None
        self.results: Results | None = None
        self.process: Any = None
        self.pipe: Any = None
        self.preview = Preview()

    def _state(self) -> dict[Path, tuple[int, int]]:
        out, state = self.options.out.resolve(), {}
        ours = (out / self.case.resolve().name, out / "index.html")
        watched = filter(None, (self.case, self.options.office, self.options.templates))
        for folder in map(Path.resolve, watched):
            for path in folder.rglob("*"):
                is_hidden = any(p[0] in ".~" for p in path.relative_to(folder).parts)
                with suppress(OSError):
                    if path.is_file() and not (is_hidden or any(map(path.is_relative_to, ours))):
                        state[path] = (stat := path.stat()).st_mtime_ns, stat.st_size
        return state

    def poll(self) -> Iterator[Outcome]:
        """Builds once the files have stood still from one call to the next."""
        before, self.seen = self.seen, self._state()
        if before == self.seen != self.built_at:
            self.built_at = self.seen
            outcome = attempt(self._rebuild)
            self.preview.error = outcome.error
            yield outcome
        if self.process and self.pipe.poll():
            with suppress(EOFError):
                yield self.pipe.recv()._replace(findings=())
            self.stop()
            yield attempt(partial(refresh_index, self.options.out))

    def _rebuild(self) -> Outcome:
        self.results = pipeline.recompute(
            self.case, self.options.office, self.options.language, self.results
        )
        quick = self.options._replace(formats=self.options.formats & {"html"})
        document, contents = rendered(self.results, quick)
        if "report.html" in contents:
            self.preview.page = Page(contents["report.html"])
        self.stop()
        built = publish(self.results, document, contents, quick, quick != self.options)
        refresh_index(self.options.out)
        if quick != self.options:
            context = get_context("spawn")
            self.pipe, theirs = context.Pipe(duplex=False)
            arguments = self.case, self.options, spoken(), theirs
            process = context.Process(target=_finish, args=arguments, daemon=True)
            process.start()
            self.process = process
            theirs.close()
        return outcome_of(built)

    def stop(self) -> bool:
        """Whether a slow build was under way."""
        process, self.process = self.process, None
        if process:
            process.kill()
            process.join()
        return bool(process)


def _finish(case: Path, options: Options, language: str | None, pipe: Any) -> None:
    speak(language)
    with suppress(KeyboardInterrupt):
        pipe.send(build_one(case, options))


def watch(cases: Sequence[Path], options: Options, opens: bool = False) -> Iterator[Outcome]:
    """Until Ctrl+C. If it `opens`, each report is shown in the browser."""
    watchers = [Watcher(case, options) for case in cases]
    with ExitStack() as servers, suppress(KeyboardInterrupt):
        for watcher in watchers if opens else ():
            address = servers.enter_context(serving(watcher.preview))
            open_in_browser(address)
            yield Outcome(
                [tr("{case}: the preview is at {address}", case=watcher.case, address=address)]
            )
        yield Outcome([tr("Watching for changes. Ctrl+C stops.")])
        while True:
            for watcher in watchers:
                yield from watcher.poll()
            time.sleep(_PAUSE)
    for watcher in watchers:
        if watcher.stop():
            yield Outcome(
                [tr("{case}: the PDF is out of date; run 'posudek build'", case=watcher.case)]
            )
