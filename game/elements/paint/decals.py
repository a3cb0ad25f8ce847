"""Draws the coats: for each tile, the level's own triangles again, with the tile's cells as a texture."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray
from panda3d.core import NodePath, PTA_LMatrix4f, SamplerState, Texture
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.elements.paint.kinds import Paint
from game.elements.paint.paintwork import KEY, PaintworkState
from game.elements.paint.shading import set_coat_shader
from game.elements.paint.surfaces import surfaces_of
from game.elements.paint.tiles import BARE, CELL, SIDE, TILE, Cells, Tile, decode, frame_of
from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.level.materials import Surface
from game.level.spec import Floats
from game.render.convert import panda_matrix
from game.render.effects import meshes
from game.render.effects.draw_state import PREMULTIPLIED, clouds
from game.render.models.element_model import LIGHT_STANDOFF
from game.render.models.lit_effect import LitEffect
from game.render.nodes import place
from game.render.shading import draw_order
from game.sim.collision.joints import FLUSH
from game.sim.moment import Moment

_AROUND = list(product((-1, 0, 1), repeat=2))
_KERNEL = np.array((1, 5.6, 1)) / 7.6  # A lone cell keeps more than half its weight, so it is still seen.
_COATS = np.array([Paint.LIMEWASH, Paint.QUICKSILVER, Paint.RESIN])  # As blue, green and red.
_NO_HOLE = mat4(0)


Extent = tuple[tuple[float, float], ...]  # Along each of a tile's axes, from and to, in metres.


@dataclass
class _Decal:
    node: NodePath
    texture: Texture
    extent: Extent
    pose: Pose = field(default_factory=Pose)  # Of its moving part.


class Decals(LitEffect):
    def setup(self) -> None:
        self._surfaces = surfaces_of(self.level)
        self._texts: tuple[str, ...] = ()
        self._cells: dict[Tile, Cells] = {}
        self._drawn: dict[Tile, _Decal] = {}
        self._defines: list[str] = []
        self._holes = PTA_LMatrix4f.empty_array(2)
        self._openings: list[Opening] | None = None

    def update(self, moment: Moment) -> None:
        if self._defines != (defines := self.shading.plain_defines()):  # The quality has changed.
            self._defines = defines
            for tile in self._cells:
                self._redraw(tile)
        texts = moment.state(KEY, PaintworkState).coats
        if texts != self._texts:
            changed = {decode(text)[0] for text in {*texts} ^ {*self._texts}}
            for tile in changed & self._cells.keys():
                del self._cells[tile]
            self._cells.update(map(decode, {*texts} - {*self._texts}))
            self._texts = texts
            for tile in sorted({at._replace(u=at.u + u, v=at.v + v) for at in changed for u, v in _AROUND}):
                self._redraw(tile)
        for tile, decal in self._drawn.items() if moment.parts else ():
            if tile.part and decal.pose != moment.parts[tile.part]:
                decal.pose = moment.parts[tile.part]
                self._place(decal.node, tile, decal.pose)
        openings = [portal.opening for portal in moment.portals if portal.style != "gate"]
        if openings != self._openings:
            self._openings = openings
            for index, hole in enumerate([*map(_hole, openings), _NO_HOLE, _NO_HOLE][:2]):
                self._holes[index] = panda_matrix(hole)

    def _redraw(self, tile: Tile) -> None:
        extent = _extent(self._cells[tile]) if tile in self._cells else None
        if tile in self._drawn and self._drawn[tile].extent != extent:
            self._drawn.pop(tile).node.remove_node()
        if extent:
            if tile not in self._drawn:
                self._drawn[tile] = self._make(tile, extent)
            decal, picture = self._drawn[tile], self._picture(tile)
            decal.texture.set_ram_image(picture.tobytes())
            present = _COATS[picture[:, :, :3].any(axis=(0, 1))]
            # A software rasteriser works out every pattern that a shader has, so most tiles get just one.
            only = [f"ONLY {present[0]}"] if len(present) == 1 else []
            set_coat_shader(decal.node, "coat", self.shading, (f"CELL {CELL}", f"SIDE {SIDE}.0", *only))

    def _picture(self, tile: Tile) -> NDArray[np.uint8]:
        """Slightly blurred. Cells beyond the surface do not count, so a coat runs right up to an edge."""
        around = [tile._replace(u=tile.u + u, v=tile.v + v) for v, u in _AROUND]
        cells = _joined([self._cells.get(each, BARE) for each in around])
        on_surface = _joined([self._surfaces[tile.part].mask(each) for each in around]) > 0
        amounts = np.dstack([cells[:, :, None] == _COATS, on_surface]).astype(np.float32)
        for _ in range(2):
            amounts = (
                amounts[:-2] * _KERNEL[0] + amounts[1:-1] * _KERNEL[1] + amounts[2:] * _KERNEL[2]
            ).swapaxes(0, 1)
        return np.ascontiguousarray(amounts / np.maximum(amounts[:, :, 3:], 1e-6) * 255, np.uint8)

    def _make(self, tile: Tile, extent: Extent) -> _Decal:
        frame, corners = frame_of(tile), self._triangles_in(tile, extent).reshape(-1, 7)
        node = meshes.mesh(corners, np.arange(len(corners))) if len(corners) else NodePath("unseen")
        node.reparent_to(self.parent)
        texture = Texture("coat")
        texture.setup_2d_texture(SIDE + 2, SIDE + 2, Texture.T_unsigned_byte, Texture.F_rgba8)
        texture.wrap_u = texture.wrap_v = SamplerState.WM_clamp
        node.set_attrib(PREMULTIPLIED)
        node.set_attrib(draw_order.COATS)
        axes = mat4(1)
        grid = mat4(vec4(frame.normal, 0), axes[frame.u], axes[frame.v], vec4(*frame.corner, 0, 0))
        node.set_shader_inputs(cells=texture, clouds=clouds(), grid=panda_matrix(grid), holes=self._holes)
        self._place(node, tile, Pose())
        return _Decal(node, texture, extent)

    def _place(self, node: NodePath, tile: Tile, pose: Pose) -> None:
        frame = frame_of(tile)
        place(node, pose)
        self.shading.light(node, pose.point((frame.low + frame.high) / 2 + frame.normal * LIGHT_STANDOFF))

    def _triangles_in(self, tile: Tile, extent: Extent) -> Floats:
        """What is drawn in the tile's plane, inlays and bevels too, cut to the extent and facing its way."""
        frame = frame_of(tile)
        triangles, low, high = self._of_part(tile.part) if tile.part else self._scenery
        near = (low <= (frame.high + FLUSH).to_tuple()) & (high >= (frame.low - FLUSH).to_tuple())
        triangles = triangles[near.all(axis=1)]
        triangles = triangles[polygons.most(np.abs(frame.heights(triangles[:, :, :3]))) <= FLUSH * 1.25]
        facing = polygons.area_vectors(triangles[:, :, :3]) @ frame.normal.to_tuple()
        fronts, backs = triangles[facing > 0], triangles[facing < 0, ::-1]
        # Backs are drawn only where nothing is baked. Those that are off the plane belong to its other side.
        in_plane = polygons.most(np.abs(frame.heights(backs[:, :, :3]))) < 0.004
        backs = backs[in_plane & bool(tile.part or not self.level.lightmap)]
        triangles = np.concatenate([fronts, backs], dtype=np.float32)
        for axis, (start, end) in zip((frame.u, frame.v), extent + frame.corner[:, None], strict=True):
            triangles = polygons.split(triangles, triangles[:, :, axis] - start)[0]
            triangles = polygons.split(triangles, end - triangles[:, :, axis])[0]
        return triangles

    def _of_part(self, name: str) -> tuple[Floats, Floats, Floats]:
        corners = self._surfaces[name].triangles()
        return np.pad(corners, ((0, 0), (0, 0), (0, 4))), polygons.least(corners), polygons.most(corners)

    @cached_property
    def _scenery(self) -> tuple[Floats, Floats, Floats]:
        """Every triangle that can show paint, with corners as the shader takes them; and their bounds."""
        found = [np.zeros((0, 3, 7), np.float32)]
        for batch in self.level.batches:
            if batch.material.surface not in (Surface.GLASS, Surface.GRATE):
                vertices = np.zeros((len(batch.positions), 7), np.float32)
                vertices[:, :3] = batch.positions
                if batch.lightmap_uvs is not None:
                    vertices[:, 3:5], vertices[:, 5] = batch.lightmap_uvs, 1
                found.append(vertices[batch.triangles])
        triangles = np.concatenate(found)
        return triangles, polygons.least(triangles[:, :, :3]), polygons.most(triangles[:, :, :3])


def _extent(cells: Cells) -> Extent:
    """Round the coated cells and their soft edge, since a bare pixel costs as much to shade."""
    used = np.nonzero(cells.reshape(SIDE, SIDE))[::-1]
    return tuple((max((int(at.min()) - 1) * CELL, 0.0), min((int(at.max()) + 2) * CELL, TILE)) for at in used)


def _joined(tiles: list[Cells]) -> Cells:
    """Nine tiles as one picture, cut to two cells round the middle one."""
    whole = np.reshape(tiles, (3, 3, SIDE, SIDE)).swapaxes(1, 2).reshape(3 * SIDE, 3 * SIDE)
    return whole[SIDE - 2 : 2 * SIDE + 2, SIDE - 2 : 2 * SIDE + 2]


def _hole(opening: Opening) -> mat4:
    def plane(axis: vec3) -> vec4:
        return vec4(axis, -glm.dot(axis, opening.centre))

    size = vec4(opening.half_width, opening.half_height, opening.corner, 0)
    return mat4(plane(opening.right), plane(opening.normal), plane(opening.up), size)
