"""The marks that posudek adds to Markdown: live values, citations and cross-references.

They are lifted out before Markdown is parsed. That keeps their line numbers, lets a `|` stand
in a table's cell, and keeps a value from ever being read as markup.
"""

import re

from markupsafe import Markup, escape

from posudek.analyses.runner import Computation
from posudek.case.formulas import FormulaError
from posudek.case.log import Log
from posudek.case.problems import Place, quoted, suggest
from posudek.case.prose import Prose
from posudek.report.document import Document
from posudek.report.live_values import NotComputedError, live_value
from posudek.report.numbering import KINDS

_MARK = re.compile(
    rf"""(?P<code>^```[\s\S]*?^```|`[^`\n]+`|\\.)
    |\{{\{{(?P<value>[^{{}}]*)\}}\}}
    |(?P<unclosed>\{{\{{)
    |\[(?P<citation>@[^\[\]]+)\]
    |(?<!\w)@(?P<reference>(?:{"|".join(KINDS)}):[\w.-]*\w)
    |\[\^(?P<footnote>[^\]\s]+)\](?!:)""",
    re.VERBOSE | re.MULTILINE,
)
_OPEN, _CLOSE = "\ue000", "\ue001"


class Marks:
    def __init__(self, prose: Prose, done: Computation, doc: Document, log: Log) -> None:
        self.prose, self.done, self.doc, self.log = prose, done, doc, log
        self._lifted: list[Markup] = []
        source = prose.markdown.replace(_OPEN, " ").replace(_CLOSE, " ")
        self.markdown = _MARK.sub(self._lift, source)

    def restore(self, text: str) -> Markup:
        """Text as HTML, with what was lifted out of it back in its place."""
        pieces = re.split(f"{_OPEN}(\\d+){_CLOSE}", text)
        for index in range(1, len(pieces), 2):
            is_ours = int(pieces[index]) < len(self._lifted)
            pieces[index] = self._lifted[int(pieces[index])] if is_ours else ""
        return Markup().join(pieces)

    def _lift(self, match: re.Match[str]) -> str:
        if match["code"]:
            return match[0]
        place = Place(self.prose.file, match.string.count("\n", 0, match.start()) + 1)
        if match["footnote"]:
            if f"[^{match['footnote']}]:" not in match.string:
                self.log.refuse(place, f"the footnote has no text; add a line '{match[0]}: ...'")
            return match[0]
        if match["unclosed"]:
            self.log.refuse(place, "'{{' opens a live value that never ends; close it with '}}'")
            return ""
        if match["reference"]:
            html = self.doc.numbering.reference(match["reference"], place)
        elif match["citation"]:
            html = self._citation(match["citation"], place)
        else:
            html = self._value(match["value"], place)
        self._lifted.append(html)
        return f"{_OPEN}{len(self._lifted) - 1}{_CLOSE}"

    def _value(self, source: str, place: Place) -> Markup:
        try:
            return escape(live_value(source, self.done, self.doc.words))
        except FormulaError as error:
            self.log.refuse(place, f"live value: {error}")
        except NotComputedError:
            pass
        return Markup()

    def _citation(self, source: str, place: Place) -> Markup:
        cited, known = [], self.doc.sources.own
        for part in source.split(";"):
            key, _, where = (piece.strip() for piece in part.partition(","))
            if (key := key.removeprefix("@")) in known:
                cited.append((self.doc.sources.number(key), where))
            else:
                advice = suggest(key, known)
                self.log.refuse(place, f"report.sources has no {quoted(key)}; {advice}")
        return self.doc.citation(cited)
