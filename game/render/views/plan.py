"""Turns an eye and the portals into a tree of views. Nothing here draws."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from pyglm import glm
from pyglm.glm import mat4, vec4

from game.geometry.pose import FORWARD, Pose
from game.geometry.projection import Rect, Screen, bounds, near_plane, view_matrix
from game.render.options import RenderOptions
from game.render.views.cells import CellMap
from game.render.views.linked_portals import LinkedPortal, Mouth
from game.sim.element_state import State

NEAR = 0.04  # For an eye of scale 1.
SPARE_VIEWS = 16  # The budget of portal views is the depth and this many more.
FEW_PIXELS = 8  # A view that is no larger either way is left to the endless tail.
# In a corridor of gun portals that shrink, the views stop getting smaller. Once the eye is at this share of
# its size, the next rim is within a pixel or two of the last.
LEAST_SCALE = 0.01

# A view starts this far behind its exit where it can, so that floors and bodies join with no crack.
OVERLAP = 0.01
_WALL_MARGIN = 2e-4
_NEAREST_SLANT = 1e-3  # A slanted near plane has no depth precision left when it is nearer than this.
_NO_PLANE = vec4(0, 0, 0, 1)


@dataclass(slots=True, eq=False)
class View:
    eye: Pose
    matrix: mat4  # From the world to camera space.
    clip: vec4  # The near plane, in camera space.
    rect: Rect  # The part of the screen that it draws.
    cells: dict[int, Rect]  # Those that it can see, each with the part of the screen where it can.
    parent: View | None = None
    face: LinkedPortal | None = None  # What the parent sees it through.
    depth: int = 0
    windows: list[Window] = field(default_factory=list)

    @property
    def slanted(self) -> bool:
        """Whether the near plane is the exit's, rather than an ordinary one."""
        return self.clip.xyz != FORWARD


@dataclass(slots=True, eq=False)
class Window:
    """A linked portal, as one view sees it."""

    face: LinkedPortal
    rect: Rect
    view: View | None = None  # None past the depth, past the budget, or if it is too small to matter.


def plan_views(
    eye: Pose,
    faces: Sequence[LinkedPortal],
    cells: CellMap,
    states: Mapping[str, State],
    screen: Screen,
    options: RenderOptions,
) -> list[View]:
    """The main view, and then the views through portals, largest first. A parent precedes its children."""
    waiting: list[tuple[int, int, View, Window]] = []
    order, least_scale = count(), eye.scale * LEAST_SCALE

    def look(eye: Pose, rect: Rect, parent: View | None = None, face: LinkedPortal | None = None) -> View:
        matrix = view_matrix(eye)
        clip, start = near_plane(NEAR * eye.scale), _NO_PLANE
        if face and options.clipping:
            start = face.exit.plane * glm.affineInverse(matrix)
            clip = _clip_behind(face.exit, start, eye)
        to_pixels = screen.to_pixels(start) * matrix

        if options.culling:
            starts = face.exit.cells if face else cells.holding([eye.position])
            seen = cells.visible(starts, eye.position, to_pixels, rect, states)
        else:
            seen = dict.fromkeys(cells.everywhere, rect)
        drawn = rect if options.cropping else screen.rect
        view = View(eye, matrix, clip, drawn, seen, parent, face, parent.depth + 1 if parent else 0)
        view.windows = _windows(view, faces, to_pixels) if options.depth else []
        for window in view.windows:
            ratio = window.face.through.scale
            if ratio < 1 and eye.scale * ratio < least_scale and window.face.portal.style != "gate":
                continue
            if view.depth < options.depth and max(window.rect.width, window.rect.height) > FEW_PIXELS:
                heapq.heappush(waiting, (-window.rect.area, next(order), view, window))
        return view

    views = [look(eye, screen.rect)]
    while waiting and len(views) <= options.depth + SPARE_VIEWS:
        *_, parent, window = heapq.heappop(waiting)
        window.view = look(window.face.through @ parent.eye, window.rect, parent, window.face)
        views.append(window.view)
    return views


def _clip_behind(exit_: Mouth, plane: vec4, eye: Pose) -> vec4:
    """The near plane that hides all behind the exit, whose `plane` is given in camera space."""
    behind = -plane.w
    clearance = exit_.fit.clearance - _WALL_MARGIN * max(1.0, glm.length(eye.position) / 100)
    if behind < clearance:  # Nothing is between the eye and the exit, and a square plane keeps depth precise.
        return near_plane(NEAR * eye.scale)
    return vec4(plane.xyz, -max(behind - min(OVERLAP, clearance), _NEAREST_SLANT))


def _windows(view: View, faces: Sequence[LinkedPortal], to_pixels: mat4) -> list[Window]:
    origin = vec4(view.eye.position, 1)
    windows = []
    for face in faces:
        if glm.dot(face.entry.plane, origin) <= 0:
            continue
        within = _seen_within(face.entry.cells, view.cells)
        if within is None or (view.face and _behind(face.entry, view.face.exit)):
            continue
        rect = bounds(to_pixels, face.entry.corners, within)
        if rect:
            windows.append(Window(face, rect))
    return windows


def _seen_within(cells: Collection[int], seen: Mapping[int, Rect]) -> Rect | None:
    within = None
    for cell in cells:
        if rect := seen.get(cell):
            within = within.union(rect) if within else rect
    return within


def _behind(mouth: Mouth, exit_: Mouth) -> bool:
    """Also true of one in the same plane, such as the back of a two-sided exit."""
    return all(glm.dot(exit_.plane, corner) < 1e-3 for corner in mouth.corners)
