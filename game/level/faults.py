"""How the loader reports what is wrong with a file."""

import game.text
from game.level.spec import Finding

EXPORT_AGAIN = "Export the level again as glTF 2.0."


class Unplayable(Exception):
    """A fault that stops the load. `load_level` adds the file's name to it."""

    def __init__(self, problem: str, fix: str = EXPORT_AGAIN, culprit: str = "") -> None:
        super().__init__(problem)
        self.finding = Finding("error", culprit, problem, fix)


def printable(text: str) -> str:
    """A stranger's text, safe to show on screen or in a terminal."""
    return game.text.printable(text, keep_lines=True, compose=False)


def label(text: str) -> str:
    """A stranger's name for something, on one short line."""
    return printable(text[:200]).replace("\n", " ")


def within(count: float, limit: int, what: str) -> None:
    if count > limit:
        raise Unplayable(
            f"The level has more than {limit:,} {what}, which is the limit.",
            "Simplify it, or split it into several levels.",
        )
