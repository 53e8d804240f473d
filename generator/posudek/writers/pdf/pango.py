"""The system libraries that WeasyPrint needs. Run as a program, it installs them or says how."""

import os
import shutil
import subprocess
import sys
from ctypes.util import find_library

from posudek.case.messages import tr
from posudek.case.problems import MachineError

_PACKAGES = {
    "apt-get": "install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "install -y pango",
    "pacman": "-S --noconfirm pango",
    "apk": "add pango harfbuzz-subset",
    "zypper": "install -y libpango-1_0-0 libharfbuzz-subset0",
}


class NoPangoError(MachineError):
    pass


def _linux_commands() -> list[list[str]]:
    manager = next(filter(shutil.which, _PACKAGES), "apt-get")
    refresh = [["apt-get", "update"]] if manager == "apt-get" else []
    return [*refresh, [manager, *_PACKAGES[manager].split()]]


def advice() -> str:
    linux = " && ".join(" ".join(["sudo", *command]) for command in _linux_commands())
    return tr(
        "A PDF needs the Pango and HarfBuzz libraries. To install them:\n"
        "  Windows: install MSYS2, and in its shell run: pacman -S "
        "mingw-w64-ucrt-x86_64-pango\n"
        "  macOS:   brew install pango\n"
        "  Linux:   {linux}",
        linux=linux,
    )


def _is_ready() -> bool:
    probe = subprocess.run([sys.executable, "-c", "import weasyprint"], capture_output=True)
    # Without this part of HarfBuzz, WeasyPrint still works but warns about every font.
    lacks_subsetter = (
        sys.platform == "linux" and shutil.which("apt-get") and not find_library("harfbuzz-subset")
    )
    return probe.returncode == 0 and not lacks_subsetter


def main() -> int:
    if _is_ready():
        return 0
    if sys.platform == "linux" and os.geteuid() == 0:
        for command in _linux_commands():
            if shutil.which(command[0]):
                subprocess.run(command, stdin=subprocess.DEVNULL)
        if _is_ready():
            return 0
    print(advice(), file=sys.stderr)
    return 3


if __name__ == "__main__":
    sys.exit(main())
