"""Zips the add-on as a Blender extension. build.py imports this, so it needs the standard library alone."""

import zipfile
from pathlib import Path
from pprint import pformat

from game import __version__
from game.level.registry import ELEMENT_TYPES

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "blender" / "elsewall"
BUNDLED = ("materials.py", "schema.py", "skies.py")
MANIFEST = "blender_manifest.toml"


def build_addon(folder: Path) -> Path:
    files = {path.relative_to(SOURCE).as_posix(): path.read_bytes() for path in SOURCE.rglob("*.py")}
    files |= {f"bundled/{name}": (ROOT / "game" / "level" / name).read_bytes() for name in BUNDLED}
    files["bundled/__init__.py"] = b'"""Copies of the game\'s tables."""\n'
    files["bundled/registry.py"] = _declarations().encode()
    files[MANIFEST] = (SOURCE / MANIFEST).read_bytes().replace(b'"0.0.0"', f'"{__version__}"'.encode())
    files |= {path.name: path.read_bytes() for path in ROOT.glob("LICEN[CS]E*")}
    folder.mkdir(parents=True, exist_ok=True)
    archive = folder / f"elsewall-blender-{__version__}.zip"
    with zipfile.ZipFile(archive, "w") as zipped:
        for name, data in sorted(files.items()):
            entry = zipfile.ZipInfo(name)  # Undated, so that the same source gives the same bytes.
            entry.external_attr = 0o644 << 16
            zipped.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return archive


def _declarations() -> str:
    """The game's registry, written out. A declaration is plain data, so its repr is its source."""
    table = pformat(ELEMENT_TYPES, sort_dicts=False)
    return f"from .schema import ElementType, Property\n\nELEMENT_TYPES = {table}\n"
