"""The player: a brass automaton astronomer in a long coat, 1.8 m tall, with its feet at the origin."""

from collections.abc import Callable

import bpy
from mathutils import Vector

from blender.elsewall.mesh import add_object, placement
from blender.models.finishes import (
    BRASS,
    CLOTH,
    ENAMEL,
    GLOVE,
    IRON,
    LEATHER,
    LENS,
    OXBLOOD,
    SCARF,
    STARLIGHT,
    WALNUT,
)
from blender.models.gun import PALM, distant_gun
from blender.models.parts import part
from blender.models.player_clips import BONES, animate
from blender.models.shapes import SOFT, Shape, band, block, dome, join, lathe, sphere, star, tube

FAR_SHARE = 0.25  # Of the triangles, in the version for far away: facing portals show the avatar many times.

Weigher = Callable[[Vector], dict[str, float]]
Piece = tuple[Shape, Weigher]


def _rigid(bone: str) -> Weigher:
    return lambda point: {bone: 1.0}


def _ramp(value: float, low: float, high: float) -> float:
    return min(max((value - low) / (high - low), 0), 1)


def _jointed(upper: str, lower: str, blend: float) -> Weigher:
    """Passes from one bone to the other, within `blend` of the height of the joint between them."""
    height = (BONES[upper].head if BONES[upper].parent == lower else BONES[lower].head)[2]

    def weigh(point: Vector) -> dict[str, float]:
        share = _ramp(point.z, height - blend, height + blend)
        return {upper: share, lower: 1 - share}

    return weigh


def _skirt_weights(point: Vector) -> dict[str, float]:
    """The coat's skirts follow the thighs in front, and swing by themselves behind."""
    free = _ramp(point.z, 1.02, 0.72)
    tail = free * _ramp(point.y, 0.04, -0.16) * 0.7
    right = _ramp(point.x, -0.1, 0.1)
    return {
        "hips": 1 - free,
        "tail": tail,
        "thigh.R": (free - tail) * right,
        "thigh.L": (free - tail) * (1 - right),
    }


def _cape_weights(point: Vector) -> dict[str, float]:
    share = _ramp(abs(point.x), 0.13, 0.26) * 0.85
    return {"chest": 1 - share, "arm.R" if point.x > 0 else "arm.L": share}


def _head() -> Shape:
    """An enamel globe with one great eye and one small, under a stargazer's hat."""
    rim = lathe([(0.05, -0.03), (0.052, 0.022), (0.042, 0.026, LENS), (0.028, 0.02)], BRASS, 12)
    eye = (rim + dome(0.029, 0.008, STARLIGHT).at(z=0.02)).forward()
    eyes = eye.at(y=0.118).turned(z=-22) + eye.resized(0.76).at(y=0.116).turned(z=24)
    ears = lathe([(0.045, 0.11), (0.04, 0.135), (0, 0.142)], BRASS, 10).turned(y=90).paired()
    jaw = lathe([(0.04, -0.135), (0.09, -0.1), (0.118, -0.058), (0.11, -0.052)], BRASS, 16)
    brim = [(0.1, 0.05), (0.215, 0.045), (0.22, 0.056), (0.118, 0.07, OXBLOOD), (0.114, 0.1, CLOTH)]
    hat = lathe([*brim, (0.1, 0.14), (0.06, 0.158), (0, 0.16)], CLOTH, 16)
    badge = star(4, 0.036, 0.012, 0.012, BRASS).forward().at(y=0.115, z=0.1)
    return (sphere(0.122, ENAMEL, 16) + eyes + ears + jaw + (hat + badge).turned(x=10, y=-5)).at(z=1.635)


def _torso() -> Shape:
    waist = [
        (0.158, 1.0),
        (0.16, 1.06, CLOTH),
        (0.152, 1.065),
        (0.175, 1.2),
        (0.195, 1.34),
        (0.15, 1.44),
        (0.05, 1.48),
    ]
    coat = lathe(waist, LEATHER, 14, crease=SOFT).scaled(y=0.76)
    scarf = lathe([(0.07, 1.45), (0.115, 1.47), (0.118, 1.505), (0.07, 1.535)], SCARF, 12, crease=SOFT)
    knot = tube(
        [(-0.04, 0.09, 1.48), (-0.06, 0.155, 1.4), (-0.07, 0.165, 1.28), (-0.07, 0.16, 1.25)],
        [0.03, 0.028, 0.036, 0],
        SCARF,
        5,
    )
    stud = dome(0.014, 0.01, BRASS, 6).forward()
    buttons = join(*(stud.at(0.05, y, z) for y, z in ((0.116, 1.12), (0.126, 1.2), (0.134, 1.28)))).paired()
    buckle = block(0.07, 0.02, 0.06, BRASS, 0.008).at(y=0.122, z=1.03)
    return coat + scarf + knot + buttons + buckle


def _cape() -> Shape:
    hem = [(0.19, 1.3), (0.305, 1.26), (0.302, 1.28, CLOTH)]
    return lathe([*hem, (0.29, 1.39), (0.22, 1.465), (0.06, 1.5)], BRASS, 14, (112, 428), SOFT).scaled(y=0.6)


def _pack() -> Shape:
    """The clockwork on its back: an astrolabe, with the key that winds it."""
    case = lathe([(0.125, 0), (0.125, 0.07), (0.105, 0.08, OXBLOOD), (0, 0.08)], BRASS, 14)
    bow = band(0.04, 0.014, 0.012, BRASS, 8).turned(x=90).at(x=0.038, z=0.15).paired()
    key = tube([(0, 0, 0.08), (0, 0, 0.15)], 0.01, BRASS, 5) + bow
    return (
        (case + star(8, 0.1, 0.04, 0.012, ENAMEL).at(z=0.08) + key)
        .forward()
        .turned(z=180)
        .at(y=-0.115, z=1.24)
    )


def _skirts() -> Shape:
    """Open at the front, and lined."""
    lining = [(0.15, 1.0), (0.19, 0.86), (0.225, 0.68), (0.255, 0.47, BRASS)]
    outside = [(0.268, 0.47), (0.264, 0.495, CLOTH), (0.237, 0.68), (0.2, 0.86), (0.157, 1.01)]
    return lathe([*lining, *outside], OXBLOOD, 14, (108, 432), SOFT).scaled(y=0.8)


def _limbs(side: str) -> list[Piece]:
    sleeve = [(0.21, 0, z) for z in (1.42, 1.36, 1.2, 1.13, 1.06, 0.97)]
    arm = tube(sleeve, [0.03, 0.058, 0.052, 0.05, 0.048, 0.046], CLOTH).at(x=0.015)
    gauntlet = lathe([(0.032, 0.88), (0.056, 0.97, BRASS), (0.058, 0.99), (0.04, 0.99)], LEATHER, 10).at(
        x=0.225
    )
    fist = sphere(0.048, GLOVE, 8).scaled(0.8, 1, 1.2) + sphere(0.022, GLOVE, 6).at(-0.025, 0.035, 0.005)
    leg = tube(
        [(0.09, 0, z) for z in (1.0, 0.85, 0.58, 0.5, 0.42, 0.36)],
        [0.06, 0.082, 0.062, 0.058, 0.054, 0.05],
        IRON,
    )
    shaft = lathe(
        [(0.05, 0.06), (0.047, 0.16), (0.06, 0.34, BRASS), (0.07, 0.345), (0.072, 0.39), (0.05, 0.39)],
        LEATHER,
        10,
    )
    toe = dome(0.066, 0.085, LEATHER, 10).scaled(y=2).at(y=0.05, z=0.025)
    sole = lathe([(0, 0), (0.068, 0), (0.068, 0.026), (0, 0.026)], WALNUT, 10).scaled(y=2).at(y=0.05)
    pieces = [
        (arm + gauntlet + fist.at(0.225, 0, 0.845), _jointed(f"arm.{side}", f"forearm.{side}", 0.07)),
        (leg + shaft.at(x=0.09), _jointed(f"thigh.{side}", f"shin.{side}", 0.08)),
        ((toe + sole).at(x=0.09), _rigid(f"foot.{side}")),
    ]
    return [(shape.scaled(x=1 if side == "R" else -1), weigher) for shape, weigher in pieces]


def _skeleton() -> bpy.types.Object:
    rig = add_object("skeleton", bpy.data.armatures.new("skeleton"), placement())
    bpy.context.view_layer.objects.active = rig
    bpy.ops.object.mode_set(mode="EDIT")
    for name, bone in BONES.items():
        made = rig.data.edit_bones.new(name)
        # Every bone points along +Y, so that the clips can turn them about the avatar's own axes.
        made.head, made.tail = bone.head, Vector(bone.head) + Vector((0, 0.1, 0))
        made.parent = rig.data.edit_bones.get(bone.parent)
    bpy.ops.object.mode_set(mode="OBJECT")
    return rig


def _skin(name: str, pieces: list[Piece], rig: bpy.types.Object) -> None:
    made = part(name, join(*(shape for shape, _ in pieces)))
    groups = {bone: made.vertex_groups.new(name=bone) for bone in BONES}
    weights = (weigher(point) for shape, weigher in pieces for point in shape.points)
    for index, shares in enumerate(weights):
        for bone, share in shares.items():
            groups[bone].add([index], share, "REPLACE")
    made.parent = rig
    far = made.copy()
    far.name = f"far {name}"
    far.modifiers.new("thin", "DECIMATE").ratio = FAR_SHARE
    bpy.context.collection.objects.link(far)
    for version in (made, far):
        version.modifiers.new("skin", "ARMATURE").object = rig


def player() -> None:
    rig = _skeleton()
    trunk = [
        (_torso(), _jointed("chest", "hips", 0.08)),
        (_pack(), _rigid("chest")),
        (_cape(), _cape_weights),
        (_skirts(), _skirt_weights),
    ]
    _skin("figure", [(_head(), _rigid("head")), *trunk, *_limbs("L"), *_limbs("R")], rig)
    held = distant_gun().at(*(-Vector(PALM))).turned(x=-90).at(0.225, 0, 0.845)
    _skin("gun", [(held, _rigid("forearm.R"))], rig)
    animate(rig)
