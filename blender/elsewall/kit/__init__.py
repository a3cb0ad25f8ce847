"""Builds chambers from short scripts: add rooms and solid blocks, then parts. See docs/authoring.md."""

from .chamber import Chamber
from .lamps import lamp_post, light_strip, pendant, sconce
from .openings import archway, doorway, entrance, round_window, skylight, way_out, window
from .ornaments import armillary, inlay, medallion, orrery, pipe, planter, telescope
from .roofs import beams, dome, round_off, trusses, vault
from .spaces import Space, Wall, spaced
from .supports import arcade, column, pilaster
from .ways import partition, railing, ramp, slanted_panel, stairs, trail

__all__ = [
    "Chamber", "Space", "Wall", "arcade", "archway", "armillary", "beams", "column", "dome", "doorway",
    "entrance", "inlay", "lamp_post", "light_strip", "medallion", "orrery", "partition", "pendant",
    "pilaster", "pipe", "planter", "railing", "ramp", "round_off", "round_window", "sconce", "skylight",
    "slanted_panel", "spaced", "stairs", "telescope", "trail", "trusses", "vault", "way_out", "window",
]  # fmt: skip
