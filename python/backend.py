"""Builds the package with setuptools, from a copy of this folder that also holds the launcher."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from setuptools import build_meta

HERE = Path(__file__).resolve().parent


def _build(hook: Callable[[str], str], target: str) -> str:
    target, start = os.path.abspath(target), os.getcwd()
    with tempfile.TemporaryDirectory() as work:
        copy = shutil.copytree(HERE, Path(work, "python"))
        launcher = copy / "productgraph" / "launcher"
        # A source distribution has it already.
        if not launcher.exists():
            subprocess.run(["sh", HERE.parent / "pgl", "--version"], check=True)
            for part in "bin", "lib":
                shutil.copytree(HERE.parent / "app/target/pgl/pgl" / part, launcher / part)
        os.chdir(copy)
        try:
            return hook(target)
        finally:
            os.chdir(start)


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    return _build(build_meta.build_wheel, wheel_directory)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    return _build(build_meta.build_sdist, sdist_directory)
