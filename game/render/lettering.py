"""The typeface and the {action} marks, which signs share with the menus and the HUD."""

import re
from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Literal

from game import assets

Weight = Literal["Light", "Regular", "Semibold", "Bold"]

_MARK = re.compile(r"\{(\w+)\}")


def font_path(weight: Weight = "Regular") -> Path:
    """A frozen build carries the font files beside its other assets; otherwise they are in their package."""
    name = f"SourceSansPro-{weight}.ttf"
    bundled = assets.ROOT / "fonts" / name
    return (
        bundled if bundled.is_file() else Path(str(resources.files("font_source_sans_pro"))) / "files" / name
    )


def fill_keys(text: str, key_names: Mapping[str, str]) -> str:
    """Replaces each {action} with its key's name, in one pass. Any other braces stay as they are."""
    return _MARK.sub(lambda mark: key_names.get(mark[1], mark[0]), text)
