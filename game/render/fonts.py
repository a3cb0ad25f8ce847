"""The typeface and the {action} and {colour_a} marks, which signs share with the menus and the HUD."""

import re
from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Literal

from game import assets

Weight = Literal["Light", "Regular", "Semibold", "Bold"]

USUAL_COLOURS = "azure and amber"

_MARK = re.compile(r"\{(\w+)\}")


def font_path(weight: Weight = "Regular") -> Path:
    """A frozen build carries the font files beside its other assets; otherwise they are in their package."""
    name = f"SourceSansPro-{weight}.ttf"
    bundled = assets.ROOT / "fonts" / name
    return (
        bundled if bundled.is_file() else Path(str(resources.files("font_source_sans_pro"))) / "files" / name
    )


def colour_names(pair: str) -> dict[str, str]:
    """What to print for the portals' colours, given a setting such as "cyan and red"."""
    names = dict(zip(("colour_a", "colour_b"), pair.split(" and "), strict=True))
    return names | {mark.capitalize(): name.capitalize() for mark, name in names.items()}


_USUAL_NAMES = colour_names(USUAL_COLOURS)


def fill_keys(text: str, key_names: Mapping[str, str]) -> str:
    """Replaces each {action} and colour with its name, in one pass. Any other braces stay as they are."""
    return _filled(text, {**_USUAL_NAMES, **key_names})


def fill_colours(text: str, key_names: Mapping[str, str]) -> str:
    """The colours alone, for a caller that draws the keys as caps."""
    return _filled(text, {mark: key_names.get(mark, usual) for mark, usual in _USUAL_NAMES.items()})


def _filled(text: str, names: Mapping[str, str]) -> str:
    return _MARK.sub(lambda mark: names.get(mark[1], mark[0]), text)
