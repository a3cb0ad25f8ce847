"""glTF in, LevelSpec out."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.errors import LevelError
from game.level.assembly import assemble
from game.level.batching import make_batches
from game.level.cells.dividing import divide
from game.level.faces import groups
from game.level.faults import Unplayable, label
from game.level.gltf.accessors import Accessors
from game.level.gltf.document import Document
from game.level.gltf.meshes import Meshes
from game.level.gltf.nodes import flatten
from game.level.gltf.pictures import Pictures
from game.level.lights import read_lightmap, read_lights
from game.level.markup import about, make_element, read_elements
from game.level.material_table import MaterialTable
from game.level.moving_meshes import split_off
from game.level.placement_checks import check_placing, check_sites, refuse_heaps
from game.level.rays import Triangles
from game.level.registry import ELEMENT_TYPES, types_with
from game.level.schema import Value
from game.level.signal_checks import check_elements
from game.level.spawn_finder import find_spawn
from game.level.spec import About, Batch, ElementSpec, Finding, LevelSpec, Solids

_COSMETIC = ("title", "hint", "sky", "text")  # Properties that can change without spoiling a save.


class UnplayableLevel(LevelError):
    def __init__(self, path: Path, finding: Finding) -> None:
        place = f' "{finding.object}":' if finding.object else ""
        super().__init__(f"{label(str(path)[-200:])}:{place} {finding.problem} {finding.fix}")
        self.finding = finding


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Names the file in any fault, and silences numpy: NaN and overflow are checked where they matter."""
    try:
        with np.errstate(all="ignore"):
            yield
    except Unplayable as fault:
        raise UnplayableLevel(path, fault.finding) from None


def load_level(
    path: Path, progress: Callable[[float], None] | None = None, *, inspect: bool = True
) -> LevelSpec:
    """Raises LevelError if the level cannot be played. Lesser faults are in its `findings`.

    `inspect=False` skips the slow ray casts that look for an author's mistakes.
    """
    path = Path(path)
    with reading(path):
        return _load(path, progress or (lambda fraction: None), inspect)


def _load(path: Path, progress: Callable[[float], None], inspect: bool) -> LevelSpec:
    findings: list[Finding] = []
    document = Document(path)
    accessors, pictures = Accessors(document), Pictures(document)
    material_table = MaterialTable(document, pictures, findings)
    meshes = Meshes(document, accessors, material_table.uv_set)
    nodes = flatten(document, accessors)
    settings = about(path, nodes)
    laid_out = bool(document.scene.extras.get("elsewall_uvs"))
    static, moving = split_off(
        nodes, lambda some: assemble(some, meshes, material_table, laid_out, False, findings), findings
    )
    elements = read_elements(nodes, meshes, findings, moving)
    lights, lightmap = read_lights(document, nodes), read_lightmap(document, pictures)
    progress(0.1)

    assembly = assemble(static, meshes, material_table, laid_out, lightmap is not None, findings)
    faces = assembly.faces
    solid = slice(None) if faces.solid.all() else faces.solid
    solids = Solids(faces.corners[solid], faces.surface[solid])
    progress(0.4)

    triangles = Triangles(solids.triangles)
    refuse_heaps(elements)
    findings += check_elements(elements, settings)
    if inspect:
        findings += check_placing(assembly, triangles, elements)
        findings += check_sites(elements, solids, triangles)
    if not any(element.has("start") for element in elements):
        if not len(solids.triangles):
            raise Unplayable(
                "There is nothing to stand on.", "Add a floor, and export the scene that has it."
            )
        elements.append(make_element(types_with("start")[0], find_spawn(triangles)))
    progress(0.5)

    division = divide(faces, assembly.materials, elements)
    batches: list[Batch] = []
    done = 0
    for rows in groups(division.groups):
        progress(0.6 + 0.4 * done / len(faces))
        batches += make_batches(faces, assembly.materials, int(division.groups[rows[0]]), rows)
        done += len(rows)
    progress(1.0)
    return LevelSpec(
        path,
        _digest(settings, elements, solids),
        settings,
        tuple(elements),
        solids,
        tuple(batches),
        lights,
        lightmap,
        division.cells,
        division.doorways,
        *_bounds(elements, batches),
        tuple(dict.fromkeys(findings)),
    )


def _bounds(elements: list[ElementSpec], batches: list[Batch]) -> tuple[vec3, vec3]:
    points = [corner for element in elements for corner in element.box.corners()]
    for batch in batches:
        columns = np.ascontiguousarray(batch.positions.T)
        points += [vec3(columns.min(axis=1).tolist()), vec3(columns.max(axis=1).tolist())]
    return glm.min(points), glm.max(points)


def _digest(settings: About, elements: list[ElementSpec], solids: Solids) -> str:
    digest = hashlib.blake2b(repr((settings.gun, settings.practice_ball)).encode(), digest_size=16)
    digest.update(b"sized" if settings.sized_portals else b"")
    for element in elements:
        if not (element.has("room") or element.has("settings")):
            rules = _affecting_play(element)
            box = element.box
            place = [*element.pose.position, *box.rotation, *box.centre, *box.half]
            digest.update(repr((element.key, [round(value, 4) + 0.0 for value in place], rules)).encode())
    for each in (solids, *(mesh.solids for element in elements for mesh in element.meshes)):
        digest.update(np.ascontiguousarray(each.triangles).data)
        digest.update(np.ascontiguousarray(each.surfaces).data)
    return digest.hexdigest()


def _affecting_play(element: ElementSpec) -> dict[str, Value]:
    values = element.properties
    unset = [
        o.name for o in ELEMENT_TYPES[element.type].properties if o.added and values[o.name] == o.default
    ]
    return {name: value for name, value in values.items() if name not in _COSMETIC and name not in unset}
