"""Hashes of a case's files."""

from collections.abc import Mapping
from hashlib import sha256


def digest(data: bytes) -> str:
    return sha256(data).hexdigest()


def digests(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: digest(files[name]) for name in sorted(files)}


def fingerprint(hashes: Mapping[str, str]) -> str:
    """The SHA-256 of what `sha256sum` prints for these files, in the order of their names."""
    return digest("".join(f"{hashes[name]}  {name}\n" for name in sorted(hashes)).encode())
