"""The game's own tables: copies in the add-on's zip, and the originals in a checkout."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING or find_spec(f"{__package__}.bundled") is None:
    from game.level import materials, registry, schema, skies
else:
    from .bundled import materials, registry, schema, skies

__all__ = ["ELEMENT_TYPES", "SKIES", "STANDARD", "TILE_METRES", "passes_light", "schema", "takes_portals"]

ELEMENT_TYPES = registry.ELEMENT_TYPES
SKIES = skies.SKIES
STANDARD = materials.STANDARD
TILE_METRES = materials.TILE_METRES


def takes_portals(material_name: str) -> bool:
    return materials.surface_of(material_name) == materials.Surface.PLASTER


def passes_light(material_name: str) -> bool:
    return materials.surface_of(material_name) in (materials.Surface.GLASS, materials.Surface.GRATE)
