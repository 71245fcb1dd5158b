"""Runs the launcher that the package holds, and raises its refusals."""

import os
import re
import subprocess
import sys
from pathlib import Path

_BIN = Path(__file__).parent / "launcher" / "bin"
# A wheel does not keep a file's permission to be run.
_COMMAND = [str(_BIN / "pgl.bat")] if os.name == "nt" else ["/bin/sh", str(_BIN / "pgl")]
_DONE, _REFUSED, _NOT_CONVERGED = 0, 2, 3


class InputError(ValueError):
    """The data or a keyword was refused."""


class DataWarning(UserWarning):
    """Something about the data or the result needs a look."""


class ConvergenceWarning(UserWarning):
    """The solver stopped before it reached the optimum."""


def _environment() -> dict[str, str]:
    # A cache inside the package would stay behind when pip removes it.
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "pgl")
    return {"PGL_CACHE": str(cache), **os.environ}


def _require_java() -> None:
    home = os.environ.get("JAVA_HOME")
    java = os.path.join(home, "bin", "java") if home else "java"
    try:
        said = subprocess.run([java, "-version"], capture_output=True, text=True).stderr
    except OSError:
        said = ""
    version = re.search(r'version "((\d+)[^"]*)"', said)
    if version is None or int(version[2]) < 17:
        found = f"is version {version[1]}" if version else "could not be run"
        raise RuntimeError(
            f"productgraph needs Java 17 or later, and '{java}' {found}. Install it, as with"
            " 'conda install -c conda-forge openjdk', or set JAVA_HOME."
        )


def run(arguments: list[str]) -> tuple[str, list[str]]:
    """Returns what a command printed, and its warnings. Java ends, even after an interrupt."""
    environment = _environment()
    environment["JAVA_OPTS"] = "-Dpgl.keywords=true " + environment.get("JAVA_OPTS", "")
    with subprocess.Popen(
        [*_COMMAND, *arguments],
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            printed, log = process.communicate()
        finally:
            process.terminate()
            process.wait()
    if "--verbose" in arguments:
        sys.stderr.write(log)
    if process.returncode in (_DONE, _NOT_CONVERGED):
        return printed.strip(), re.findall(r"(?m)^warning: (.*(?:\n .*)*)", log)
    _require_java()
    if process.returncode == _REFUSED:
        raise InputError(re.split(r"(?m)^pgl: ", log, maxsplit=1)[-1].strip())
    raise RuntimeError(f"pgl ended with status {process.returncode}.\n{printed}{log}")


def main() -> None:
    """Is the command `pgl`."""
    command = [*_COMMAND, *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execve(command[0], command, _environment())
