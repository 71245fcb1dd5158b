#!/usr/bin/python3
"""Holds the manual to the product: runs its commands, and checks their output, its Java and its links.

docs/contributing.md says how each kind of block is treated. The project must be built and installed first.
"""
import argparse
import functools
import itertools
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INTERPRETERS = {"sh": ["bash", "-e"], "python": [sys.executable], "r": ["Rscript"]}
UNCHECKED = {"formula"}

# .ci/run has done these just before.
ALREADY_RUN = re.compile(r"^(mvn (verify|install)|pip (install|wheel)).*$", re.M)
# A measurement that takes minutes runs with these further arguments.
SHORT_FORMS = {
    "pgl reproduce --data": "--quick",
    "benchmarks/compare.py": "small",
    "benchmarks/peers.py": "--help",
    "benchmarks/gaps.py": "birmingham",
    "benchmarks/graphs.py": "molene",
    "benchmarks/known.py": "netsim11",
}


def fail(message):
    sys.exit(f"docs.py: {message}")


def blocks(page):
    """Returns the language and the text of each fenced block."""
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.S | re.M)


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)


def check_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose(page)):
        linked = page.parent / target if target else page
        if not linked.exists():
            fail(f"{page} links to {target}, which does not exist")
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(linked), re.M)
            if anchor not in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]:
                fail(f"{page} links to {target}#{anchor}, which is not a heading there")


@functools.cache
def compiled_java():
    """Returns the examples and the tests, without their white space."""
    sources = [*ROOT.glob("docs/examples/*/src/**/*.java"), *ROOT.glob("*/src/test/**/*.java")]
    return "".join("".join(source.read_text(encoding="utf-8") for source in sources).split())


def check_java(page):
    for language, code in blocks(page):
        if language == "java" and "".join(code.split()) not in compiled_java():
            fail(f"{page} shows Java that is in no example and no test:\n{code}")


def agrees(shown, printed):
    """Words and whole numbers must be equal. Other numbers vary with the processor, and tiny ones with rounding."""
    if re.fullmatch(r"\d+\.\d+|\de-\d+", shown) and re.fullmatch(r"[\d.]+(e[-+]\d+)?", printed):
        return math.isclose(float(shown), float(printed), rel_tol=0.1, abs_tol=1e-8)
    return shown == printed


def check_output(page, shown, output):
    """Each paragraph of the block must be in the output, whatever its spacing."""
    printed = re.findall(r"[^\s,]+", output)
    for paragraph in shown.split("\n\n"):
        words = re.findall(r"[^\s,]+", paragraph)
        starts = range(len(printed) - len(words) + 1)
        if not any(all(map(agrees, words, printed[start:start + len(words)])) for start in starts):
            fail(f"{page} shows\n{paragraph}\nbut its commands printed\n{output}")


def runnable(commands):
    """Returns shell commands as they are run here."""
    commands = ALREADY_RUN.sub("", commands)
    for start, more in SHORT_FORMS.items():
        commands = re.sub(rf"^{re.escape(start)}.*", rf"\g<0> {more}", commands, flags=re.M)
    absent = []
    if not os.environ.get("PGL_DATA"):
        absent += ["$PGL_DATA", "--data datasets"]
    if not (ROOT / "spark/target").exists():
        absent += ["spark-submit"]
    kept = []
    for line in commands.replace("\\\n", " ").splitlines():
        if any(need in line for need in absent):
            print(f"Skipped, for want of the public data or the Spark module: {line}")
        else:
            kept.append(line)
    return "\n".join(kept)


def run(source, language, code, folder):
    script = folder / f"script.{language}"
    script.write_text(runnable(code) if language == "sh" else code, encoding="utf-8")
    done = subprocess.run([*INTERPRETERS[language], script], cwd=folder, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode:
        fail(f"these commands of {source} failed:\n{code}\n{done.stdout}")
    return done.stdout


def run_page(page, folder):
    """Blocks of one language that follow each other are one script."""
    output = ""
    for language, group in itertools.groupby(blocks(page), key=lambda block: block[0]):
        text = "\n".join(code for _, code in group)
        if language in INTERPRETERS:
            output = run(page, language, text, folder)
        elif language == "text":
            check_output(page, text, output)
        elif language != "java" and language not in UNCHECKED:
            fail(f"{page} has a block whose language is not known:\n{text}")


def run_help_examples(folder):
    commands = re.findall(r"^  ([a-z]+)  ", run("--help", "sh", "pgl --help", folder), re.M)
    helps = run("--help", "sh", "\n".join(f"pgl {name} --help" for name in commands if name != "help"), folder)
    for k, example in enumerate(re.findall(r"^  (pgl .*)", helps, re.M)):
        run("--help", "sh", example, shutil.copytree(folder, folder.with_name(f"example{k}"), symlinks=True))


def put_on_path(folder):
    os.environ["PATH"] = f"{folder}{os.pathsep}{os.environ['PATH']}"


def prepare_checkout(work):
    """Returns a folder that looks like the checkout, with the files that the examples name."""
    tools = work / "tools"
    tools.mkdir()
    (tools / "pgl").symlink_to(ROOT / "pgl")
    (tools / "python3").symlink_to(sys.executable)
    (tools / "spark-submit").write_text(f'#!/bin/sh\nexec "{ROOT}/spark/cluster.sh" submit "$@"\n')
    (tools / "spark-submit").chmod(0o755)
    put_on_path(tools)
    start = work / "start"
    start.mkdir()
    for name in "pgl", "docs", "benchmarks", "spark":
        (start / name).symlink_to(ROOT / name)
    subprocess.run([sys.executable, ROOT / ".ci/example_files.py"], cwd=start, check=True)
    return start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--installed", type=Path, metavar="BIN", help="use the pgl in this folder, and no checkout")
    parser.add_argument("pages", nargs="*", type=Path, metavar="PAGE", help="default: all, and the examples of --help")
    given = parser.parse_args()
    pages = given.pages or [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    for page in pages:
        check_links(page)
        check_java(page)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        if given.installed:
            put_on_path(given.installed.absolute())
            start = work / "start"
            start.mkdir()
        else:
            start = prepare_checkout(work)
        for page in pages:
            print(f"Following {page.name}", flush=True)
            run_page(page, shutil.copytree(start, work / page.stem, symlinks=True))
        if not given.pages:
            print("Running the examples of --help", flush=True)
            run_help_examples(start)
    print("The manual's commands, output, Java and links are sound.")


if __name__ == "__main__":
    main()
