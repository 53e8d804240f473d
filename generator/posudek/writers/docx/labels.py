"""The numbers of headings, captions and lists as fields, which Word renumbers after an edit."""

from posudek.report import tree
from posudek.writers.docx.inlines import Inlines
from posudek.writers.docx.markup import PLAIN, Lettering, bookmark_name, live, run

# A caption's sequence bears the name that Word's own "Insert Caption" gives it in that language.
_WORDS = {"tab": "page.table", "fig": "page.figure", "eq": "page.equation", "sec": "page.appendix"}


class Labels:
    def __init__(self, inlines: Inlines) -> None:
        self.inlines = inlines
        self.names = {kind: inlines.document.say.plain(key) for kind, key in _WORDS.items()}
        self.appendix = ""
        """The anchor of the appendix that is being written."""

    def number(self, entry: tree.Entry, lettering: Lettering = PLAIN) -> str:
        """Of anything but a heading of the body, within the bookmark that references name."""
        chapter, _, count = entry.number.rpartition(".")
        name = self.names[entry.kind]
        if entry.kind == "sec" and entry.level == 1:
            self.appendix = entry.anchor
            return self.inlines.bookmarked(
                entry.anchor, live(f"SEQ {name} \\* ALPHABETIC", count, lettering)
            )
        if entry.kind == "sec":
            name += str(entry.level)
        # LibreOffice does not restart a sequence at a heading (\s), so the first also says \r.
        restart = "\\r 1" if count == "1" else "\\s 1"
        runs = live(f"SEQ {name} \\* ARABIC {restart}", count, lettering)
        if chapter.isdigit():
            runs = live("STYLEREF 1 \\s", chapter, lettering) + run(".", lettering) + runs
        elif chapter.isalpha():
            runs = (
                live(f"REF {bookmark_name(self.appendix)} \\* MERGEFORMAT", chapter, lettering)
                + run(".", lettering)
                + runs
            )
        elif chapter:
            runs = run(f"{chapter}.", lettering) + runs
        if entry.kind == "eq":
            runs = run("(", lettering) + runs + run(")", lettering)
        return self.inlines.bookmarked(entry.anchor, runs)

    def caption(self, entry: tree.Entry, is_repeated: bool = False) -> str:
        """`Table 3.1`. The further pieces of a table repeat its number by a reference."""
        label = Lettering("Label")
        if is_repeated:
            number = live(f"REF {bookmark_name(entry.anchor)}", entry.number, label)
        else:
            number = self.number(entry, label)
        return run(f"{self.names[entry.kind]}\u00a0", label) + number + run("\u2002")
