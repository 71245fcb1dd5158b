"""Runs the commands that the main pages show, and checks that their Java is the embedding example's."""
import re
import subprocess
from pathlib import Path


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", Path(page).read_text(encoding="utf-8"), re.S)


def squeezed(code):
    return re.sub(r"\s+", "", code)


example = squeezed(Path("docs/examples/embedding/src/main/java/example/embedding/Main.java").read_text())
for page in "README.md", "docs/tutorial.md", "docs/embedding.md":
    for code in blocks(page, "java"):
        assert squeezed(code) in example, f"{page} shows Java that is not in the embedding example:\n{code}"

# The build has run already, and this script is part of it.
DONE = re.compile(r"^mvn (verify|install).*$", re.M)
for page in "README.md", "docs/tutorial.md", "docs/plugins.md", "docs/embedding.md":
    for commands in blocks(page, "sh"):
        subprocess.run(["bash", "-exc", DONE.sub("", commands)], check=True, stdout=subprocess.DEVNULL)

for page in [Path("README.md"), *Path("docs").glob("*.md")]:
    for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), f"{page} links to {target}, which does not exist"
print("The manual's commands, snippets and links are sound.")
