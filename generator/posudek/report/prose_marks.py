"""The marks that posudek adds to Markdown: live values, citations and cross-references.

They are lifted out before Markdown is parsed. That keeps their line numbers, lets a `|` stand
in a table's cell, and keeps a value from ever being read as markup.
"""

import re

from posudek.analyses.runner import Computation
from posudek.case.formulas import FormulaError
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, suggest
from posudek.case.prose import Prose
from posudek.report import tree
from posudek.report.builder import Builder
from posudek.report.live_values import NotComputedError, live_value
from posudek.report.numbering import KINDS
from posudek.report.tree import Nodes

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
    def __init__(self, prose: Prose, done: Computation, doc: Builder, log: Log) -> None:
        self.prose, self.done, self.doc, self.log = prose, done, doc, log
        self._lifted: list[Nodes] = []
        source = prose.markdown.replace(_OPEN, " ").replace(_CLOSE, " ")
        self.markdown = _MARK.sub(self._lift, source)

    def restore(self, text: str) -> Nodes:
        """Text with what was lifted out of it back in its place."""
        nodes: Nodes = []
        for index, piece in enumerate(re.split(f"{_OPEN}(\\d+){_CLOSE}", text)):
            if index % 2 == 0:
                nodes += [piece] if piece else []
            elif int(piece) < len(self._lifted):
                nodes += self._lifted[int(piece)]
        return nodes

    def _lift(self, match: re.Match[str]) -> str:
        if match["code"]:
            return match[0]
        place = Place(self.prose.file, match.string.count("\n", 0, match.start()) + 1)
        if match["footnote"]:
            if f"[^{match['footnote']}]:" not in match.string:
                self.log.refuse(
                    place, tr("the footnote has no text; add a line '{match}: ...'", match=match[0])
                )
            return match[0]
        if match["unclosed"]:
            self.log.refuse(
                place, tr("'{{' opens a live value that never ends; close it with '}}'")
            )
            return ""
        if match["reference"]:
            self._lifted.append([tree.Reference(match["reference"], place)])
        elif match["citation"]:
            self._lifted.append([self._citation(match["citation"], place)])
        else:
            self._lifted.append(self._value(match["value"], place))
        return f"{_OPEN}{len(self._lifted) - 1}{_CLOSE}"

    def _value(self, source: str, place: Place) -> Nodes:
        try:
            return [live_value(source, self.done, self.doc.words)]
        except FormulaError as error:
            self.log.refuse(place, tr("live value: {error}", error=error))
        except NotComputedError:
            pass
        return []

    def _citation(self, source: str, place: Place) -> tree.Citation:
        cited, known = [], self.doc.sources.of_author
        for part in source.split(";"):
            key, _, where = (piece.strip() for piece in part.partition(","))
            if (key := key.removeprefix("@")) in known:
                cited.append(tree.Cited(key, passage=where))
            else:
                advice = suggest(key, known)
                self.log.refuse(
                    place,
                    tr("report.sources has no {key}; {advice}", key=quoted(key), advice=advice),
                )
        return tree.Citation(cited)
