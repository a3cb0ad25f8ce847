"""Which levels there are."""

from pathlib import Path

from game import assets
from game.errors import LevelError
from game.level.faults import label
from game.level.gltf.accessors import Accessors
from game.level.gltf.document import Document
from game.level.gltf.nodes import flatten
from game.level.load import reading
from game.level.markup import about
from game.level.spec import About
from game.level.values import nearest

_SUFFIXES = (".glb", ".gltf")
RETIRED = "retired"  # The folder of chambers that have left the campaign. Their saves still open.


def levels_in(folder: Path) -> list[Path]:
    """The levels in a folder and in the folders just below it, by name. Empty if it cannot be read."""
    try:
        paths = [*folder.glob("*"), *folder.glob("*/*")]
        found = [p for p in paths if p.suffix.lower() in _SUFFIXES and p.name[0] != "." and p.is_file()]
    except OSError:
        return []
    return sorted(found, key=lambda path: (path.name.casefold(), path))


def campaign() -> list[Path]:
    return [path for path in levels_in(assets.LEVELS) if _numbered(path)]


def extras() -> list[Path]:
    return [path for path in levels_in(assets.LEVELS) if not _numbered(path)]


def find_level(name_or_path: str) -> Path:
    """A file, or a shipped level: "03_fling", "fling" and "3" all find the same one."""
    path = Path(name_or_path)
    try:
        if path.is_file():
            return path
    except OSError:
        pass  # Too long to be a path, so try it as a name.
    names = {name: level for level in reversed(levels_in(assets.LEVELS)) for name in _names(level)}
    wanted = name_or_path.strip().casefold().replace(" ", "_")
    if wanted in names:
        return names[wanted]
    guess = nearest(wanted, names)
    fix = f'Did you mean "{names[guess].stem}"?' if guess else "Give the path of a .glb or .gltf file."
    raise LevelError(f"{label(name_or_path)}: There is no such file or shipped level. {fix}")


def read_about(path: Path) -> About:
    """Reads no meshes, so it is quick enough for a list. Raises LevelError."""
    with reading(path):
        document = Document(path)
        return about(path, flatten(document, Accessors(document)))


def _numbered(path: Path) -> bool:
    return path.stem.partition("_")[0].isdecimal() and path.parent.name != RETIRED


def _names(path: Path) -> list[str]:
    number, _, rest = path.stem.casefold().partition("_")
    short = [number, str(int(number)), rest] if _numbered(path) else []
    return [path.name.casefold(), path.stem.casefold(), *short]
