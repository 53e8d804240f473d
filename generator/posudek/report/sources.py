"""The list of sources: the author's in the author's order, then those that the methods cite."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from posudek.case.settings import Source
from posudek.report.templates import literature


@dataclass
class Sources:
    of_author: Mapping[str, Source]
    cited: list[str] = field(default_factory=list)
    """The keys of our library's sources, in the order in which they are first cited."""

    def number(self, key: str, is_of_library: bool = False) -> int:
        if not is_of_library:
            return list(self.of_author).index(key) + 1
        if key not in self.cited:
            self.cited.append(key)
        return len(self.of_author) + self.cited.index(key) + 1

    def listed(self) -> list[Source]:
        cited = [Source.model_validate(dict(literature()[key])) for key in self.cited]
        return [*self.of_author.values(), *cited]
