"""The paint that is on a level's surfaces now."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.kinds import Paint
from game.elements.paint.surfaces import SAMPLES, Surfaces, surfaces_of
from game.elements.paint.tiles import BARE, CENTRES, TILE, Cells, Tile, decode, encode, frame_of
from game.geometry.pose import Box, Pose
from game.level.spec import LevelSpec
from game.sim.elements.element_context import Strike
from game.sim.portals import Mount

ON_SURFACE = 0.03
SAME_SIDE = 0.5  # The least cosine between a contact's normal and a coat's. At an edge they differ.

Indices = NDArray[np.intp]

_IDENTITY = Pose()


class Layer:
    """The paint on the level itself, or on one moving part. Points are in that part's own space."""

    def __init__(self, surfaces: Surfaces, mount: Mount | None, saved: Iterable[str] = ()) -> None:
        """Saved paint is left out where the level no longer has a surface for it."""
        self.surfaces, self.mount = surfaces, mount
        self.limewash_gained = self.limewash_lost = False  # Until the reader clears them.
        self._cells: dict[Tile, Cells] = {}
        self._texts: dict[Tile, str] = {}
        self._saved: tuple[str, ...] | None = None
        self._blocks: dict[tuple[float, float, float], list[Tile]] = {}
        for text in saved:
            tile, cells = decode(text)
            held = cells * (surfaces.mask(tile) > 0)
            self._store(tile, held, text if (held == cells).all() else None)

    @property
    def pose(self) -> Pose:
        return self.mount.pose if self.mount else _IDENTITY

    def local(self, point: vec3, normal: vec3) -> tuple[vec3, vec3]:
        """A point and a direction of the world, in its own space."""
        if self.mount is None:
            return point, normal
        return self.pose.local(point), glm.conjugate(self.pose.rotation) * normal

    def saved(self) -> tuple[str, ...]:
        """A text for each tile. A tile that has not changed gives the same object, so snapshots share it."""
        if self._saved is None:
            self._saved = tuple(sorted(self._texts.values()))
        return self._saved

    def cells(self, tile: Tile) -> Cells:
        return self._cells.get(tile, BARE)

    def tiles_near(self, low: vec3, high: vec3) -> list[Tile]:
        return sorted({tile for block in _blocks(low, high) for tile in self._blocks.get(block, ())})

    def at(self, point: vec3, normal: vec3) -> Paint | None:
        """The paint at a point of a surface, on the side that `normal` points to."""
        for tile in self._blocks.get((point.x // TILE, point.y // TILE, point.z // TILE), ()):
            frame = frame_of(tile)
            if (
                abs(glm.dot(point, frame.normal) - frame.offset) < ON_SURFACE
                and glm.dot(normal, frame.normal) > SAME_SIDE
                and (cell := frame.cell_at(point)) is not None
                and (paint := self._cells[tile][cell])
            ):
                return Paint(paint)
        return None

    def paint(self, tile: Tile, chosen: Indices, paint: Paint) -> None:
        cells = self.cells(tile).copy()
        self.limewash_gained |= paint is Paint.LIMEWASH
        self.limewash_lost |= paint is not Paint.LIMEWASH and bool((cells[chosen] == Paint.LIMEWASH).any())
        cells[chosen] = paint
        self._store(tile, cells)

    def fill(self, box: Box, paint: Paint) -> None:
        """`box` is in the world."""
        box = Box(self.pose.local(box.centre), glm.conjugate(self.pose.rotation) * box.rotation, box.half)
        for tile, chosen in _cells_in(self.surfaces, box).items():
            self.paint(tile, chosen, paint)

    def _store(self, tile: Tile, cells: Cells, text: str | None = None) -> None:
        self._saved, frame = None, frame_of(tile)
        known, coated = tile in self._cells, bool(cells.any())
        if coated:
            self._cells[tile], self._texts[tile] = cells, text or encode(tile, cells)
        elif known:
            del self._cells[tile], self._texts[tile]
        if known != coated:
            for block in _blocks(frame.low - ON_SURFACE, frame.high + ON_SURFACE):
                # Sorted, so that a restored run looks them up in the same order.
                self._blocks[block] = sorted({*self._blocks.get(block, ())} ^ {tile})


class Coats:
    """Points are in the world."""

    def __init__(self, level: LevelSpec, parts: Mapping[str, Mount], saved: Sequence[str] | None) -> None:
        """With nothing `saved`, it is as the level starts."""
        surfaces = surfaces_of(level, parts.values())
        self._layers: dict[str, Layer] = {}
        for name in ("", *parts):
            if saved is None:
                texts = _starting_texts(level, surfaces[name], parts.get(name))
            else:
                texts = tuple(text for text in saved if decode(text)[0].part == name)
            self._layers[name] = Layer(surfaces[name], parts.get(name), texts)
        self.layers = list(self._layers.values())

    def saved(self) -> tuple[str, ...]:
        return sum((layer.saved() for layer in self.layers), ())

    def at(self, point: vec3, normal: vec3) -> Paint | None:
        """The paint at a point of any surface, on the side that `normal` points to."""
        found = (layer.at(*layer.local(point, normal)) for layer in self.layers if layer.saved())
        return next(filter(None, found), None)

    def under(self, strike: Strike) -> Paint | None:
        layer = self._struck(strike)
        return layer.at(*layer.local(strike.point, strike.normal)) if layer else None

    def is_grate(self, strike: Strike) -> bool:
        layer = self._struck(strike)
        return layer is not None and layer.surfaces.is_grate(layer.local(strike.point, strike.normal)[0])

    def _struck(self, strike: Strike) -> Layer | None:
        return self._layers[strike.part.name] if strike.part else self._layers[""] if strike.fixed else None


def _starting_texts(level: LevelSpec, surfaces: Surfaces, mount: Mount | None) -> tuple[str, ...]:
    if surfaces.starting_coats is None:
        layer = Layer(surfaces, mount)
        for patch in level.of_type("paint"):
            layer.fill(patch.box, Paint.named(patch.text("paint")))
        surfaces.starting_coats = layer.saved()
    return surfaces.starting_coats


def _cells_in(surfaces: Surfaces, box: Box) -> dict[Tile, Indices]:
    """The cells that a box reaches, on the sides that face its centre."""
    corners, found = np.array([corner.to_tuple() for corner in box.corners()]), {}
    low, high = vec3(corners.min(axis=0).tolist()), vec3(corners.max(axis=0).tolist())
    axes = np.array(glm.mat3_cast(box.rotation).to_list())
    for tile in dict.fromkeys(surfaces.tiles_within(low, high, box.centre)):
        points = frame_of(tile).lifted((CENTRES + SAMPLES[:, None]).reshape(-1, 2))
        inside = (np.abs((points - box.centre.to_tuple()) @ axes.T) <= box.half.to_tuple()).all(axis=1)
        bits = np.packbits(inside.reshape(len(SAMPLES), -1), axis=0, bitorder="little")[0]
        if len(chosen := np.flatnonzero(bits & surfaces.mask(tile))):
            found[tile] = chosen
    return found


def _blocks(low: vec3, high: vec3) -> Iterable[tuple[int, int, int]]:
    x, y, z = (range(int(a // TILE), int(b // TILE) + 1) for a, b in zip(low, high, strict=True))
    return product(x, y, z)
