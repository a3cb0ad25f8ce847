"""Bakes the scene's diffuse light into a lightmap, which the next export carries."""

from dataclasses import dataclass

import bpy
import numpy as np

from ..contract import SKIES, passes_light
from ..elements import parse_name
from ..lightmap import Lightmap
from ..scenery import fingerprint, frozen, triangles_of
from . import charts, cycles, finish, samples


@dataclass(frozen=True)
class Quality:
    size: int
    rays: int


DRAFT = Quality(256, 10)
FINAL = Quality(512, 24)


def bake(quality: Quality = FINAL, fill: float = 1.0) -> Lightmap:
    """`fill` scales the ambient light that keeps dark rooms readable."""
    with frozen() as things:
        if not any(thing.data.polygons for thing in things):
            raise ValueError("There is nothing to bake. Add a room first.")
        mesh = triangles_of(things)
        loop_count = sum(len(thing.data.loops) for thing in things)
    names = [material.name.casefold() if material else "" for material in mesh.materials]
    clear = np.array([passes_light(name) for name in names])[mesh.slots]
    atlas = charts.lay_out(mesh, quality.size, unlit=clear)
    points = samples.choose(mesh, atlas)
    light = cycles.measure(mesh, clear, points, SKIES[_sky()], fill, quality.rays)
    png, scale = finish.encode(finish.picture(atlas, points, light))
    uvs = np.zeros((loop_count, 2), np.float32)
    uvs[mesh.loops] = atlas.uvs()
    baked = Lightmap(png, scale, uvs, fingerprint(mesh))
    baked.store()
    return baked


def _sky() -> str:
    settings = (
        each for each in bpy.context.scene.objects if (parse_name(each.name) or ("",))[0] == "chamber"
    )
    name = next((str(each.get("sky")).strip().casefold() for each in settings), "")
    return name if name in SKIES else "day"
