"""The list of sources: the author's in the author's order, then those that the methods cite."""

from collections.abc import Mapping
from dataclasses import dataclass

from posudek.case.settings import Source


@dataclass
class Sources:
    own: Mapping[str, Source]
    library: Mapping[str, Mapping[str, str]]

    def __post_init__(self) -> None:
        self._cited: list[str] = []

    def number(self, key: str) -> int:
        """The number of one of the author's sources."""
        return list(self.own).index(key) + 1

    def library_number(self, key: str) -> int:
        if key not in self._cited:
            self._cited.append(key)
        return len(self.own) + self._cited.index(key) + 1

    def listed(self) -> list[Source]:
        cited = [Source.model_validate(dict(self.library[key])) for key in self._cited]
        return [*self.own.values(), *cited]
