"""Plain words for a level's elements and places, for comments and reports."""

from collections import Counter

from pyglm.glm import vec3

from game.level.registry import ELEMENT_TYPES
from game.level.spec import LevelSpec
from game.solver.plaster import PlasterMap, Site
from game.text import printable


class Names:
    def __init__(self, level: LevelSpec, plaster: PlasterMap) -> None:
        self._plaster = plaster
        self.specs = {spec.key: spec for spec in level.elements}
        self._alike = Counter((spec.type, spec.word) for spec in level.elements)

    def marked(self, key: str) -> str:
        """As in Blender: `@button west`, and its place if that could be another."""
        spec = self.specs[key]
        return printable(f"@{spec.type} {spec.word}".strip()) + self._where(key)

    def element(self, key: str) -> str:
        spec = self.specs[key]
        word = f' "{printable(spec.word)}"' if spec.word else ""
        return f"the {label(spec.type)}{word}{self._where(key)}"

    def patch(self, patch: int) -> str:
        middle, normal = self._plaster.middle_of(patch)
        return f"plaster {surface(normal)} at {place(middle)}"

    def _where(self, key: str) -> str:
        spec = self.specs[key]
        return f" at {place(spec.pose.position)}" if self._alike[spec.type, spec.word] > 1 else ""


def label(element_type: str) -> str:
    return ELEMENT_TYPES[element_type].label.lower()


def place(point: vec3) -> str:
    return " ".join(str(round(value)) for value in point)


def surface(normal: vec3) -> str:
    if abs(normal.z) > 0.95:
        return "floor" if normal.z > 0 else "ceiling"
    return "wall" if abs(normal.z) < 0.1 else "slant"


def site(where: Site) -> str:
    size = {0.5: " (half size)", 2.0: " (double size)"}.get(where.size, "")
    return f"the {surface(where.normal)} at {place(where.centre)}{size}"
