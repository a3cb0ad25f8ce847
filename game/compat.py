"""Release 1's import paths and names, which keep working. Nothing in the game uses them.

Each row of ALIASES leads from what release 1 had to what there is now:

    "module": "module"                    a module or package has moved
    "module:name": "[module:]name"        a function, class or constant has
    "module:Class.name": "name"           a member has, or an adapter in this file stands in for it
    "module(name)": "name"                an argument of that module's functions has

build.py imports this, so it needs the standard library alone.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import FunctionType, ModuleType, SimpleNamespace
from typing import Any

# fmt: off
ALIASES = {
    "game.app.backdrop": "game.app.title_scene",
    "game.app.backdrop:Backdrop": "TitleScene",
    "game.app.director:Director.journey": "flow",
    "game.app.director:Director.stage": "display",
    "game.app.front": "game.app.menu_flow",
    "game.app.front(journey)": "flow",
    "game.app.front:Front": "MenuFlow",
    "game.app.journey": "game.app.game_flow",
    "game.app.journey(stranded)": "on_load_failed",
    "game.app.journey:Journey": "GameFlow",
    "game.app.journey:Journey.keeper": "saves",
    "game.app.journey:Journey.passages": "transitions",
    "game.app.journey:Journey.remember": "autosave",
    "game.app.keeper": "game.app.save_manager",
    "game.app.keeper:Keeper": "SaveManager",
    "game.app.keeper:Keeper.remember": "autosave",
    "game.app.library:Library.shelves": "pages",
    "game.app.loading(patience)": "timeout",
    "game.app.passage": "game.app.level_transition",
    "game.app.passage:Passages": "LevelTransitions",
    "game.app.passage:Passages.veil": "loading_screen",
    "game.app.session(hands)": "next_command",
    "game.app.stage": "game.app.display",
    "game.app.stage:Stage": "Display",
    "game.bench.arena(sketch)": "builder",
    "game.bench.arena:Arena.sketch": "builder",
    "game.bench.soak_rules:SNAG_LOOKS": "SNAG_CHECKS",
    "game.bench.soak_rules:SNAG_LOOK_TICKS": "SNAG_CHECK_TICKS",
    "game.bench.staging": "game.bench.posing",
    "game.level.palette": "game.level.material_table",
    "game.level.palette:Palette": "MaterialTable",
    "game.level.placing": "game.level.placement_checks",
    "game.level.reach": "game.level.cell_voxels",
    "game.level.reach:Reach": "CellVoxels",
    "game.level.schema:ELEMENT_TYPES": "game.level.registry:ELEMENT_TYPES",
    "game.level.schema:PROP_TYPES": "game.level.registry:PROP_TYPES",
    "game.level.sketch": "game.level.level_builder",
    "game.level.sketch:Sketch": "LevelBuilder",
    "game.level.standing": "game.level.spawn_finder",
    "game.level.wiring": "game.level.signal_checks",
    "game.render.effects.beams:LASER_HALF_WIDTH": "game.elements.laser.view:HALF_WIDTH",
    "game.render.effects.fixtures": "game.elements.exit.view",
    "game.render.effects.fixtures:add_fixtures": "game.compat:_add_fixtures",
    "game.render.effects.fixtures:add_gate_panes": "game.compat:_add_gate_panes",
    "game.render.effects.paint": "game.render.effects.draw_state",
    "game.render.effects.paint:Dial": "Uniform",
    "game.render.effects.paint:paint": "set_effect",
    "game.render.effects.plaque": "game.elements.sign.plaque",
    "game.render.effects.signs": "game.elements.sign.view",
    "game.render.effects.sparks:Sparks.dress": "set_style",
    "game.render.effects.trails": "game.elements.trail.view",
    "game.render.effects.trails:Trails": "game.compat:_Trails",
    "game.render.figures": "game.render.models",
    "game.render.figures(wardrobe)": "shading",
    "game.render.figures.avatar(wardrobe)": "shading",
    "game.render.figures.fitting": "game.render.models.box_fitting",
    "game.render.figures.fitting:Fitting": "BoxFitting",
    "game.render.figures.fixtures": "game.render.models.element_instances",
    "game.render.figures.fixtures(rooms)": "parents",
    "game.render.figures.fixtures(wardrobe)": "shading",
    "game.render.figures.fixtures:Fixtures": "ElementInstances",
    "game.render.figures.halves(wardrobe)": "shading",
    "game.render.figures.held_gun": "game.render.models.viewmodel",
    "game.render.figures.held_gun(wardrobe)": "shading",
    "game.render.figures.held_gun:HeldGun": "Viewmodel",
    "game.render.figures.machines": "game.render.models.element_model",
    "game.render.figures.machines(wardrobe)": "shading",
    "game.render.figures.machines:Bridge": "game.elements.bridge.view:BridgeModel",
    "game.render.figures.machines:Button": "game.elements.button.view:ButtonModel",
    "game.render.figures.machines:Dispenser": "game.elements.dispenser.view:DispenserModel",
    "game.render.figures.machines:Door": "game.elements.door.view:DoorModel",
    "game.render.figures.machines:ExitGate": "game.elements.exit.view:ExitGateModel",
    "game.render.figures.machines:Field": "game.elements.field.view:FieldModel",
    "game.render.figures.machines:Gate": "game.elements.gate.view:GateModel",
    "game.render.figures.machines:GunStand": "game.elements.gun.view:GunStandModel",
    "game.render.figures.machines:Laser": "game.elements.laser.view:LaserModel",
    "game.render.figures.machines:MACHINES": "MODELS",
    "game.render.figures.machines:Machine": "ElementModel",
    "game.render.figures.machines:Machine.wardrobe": "shading",
    "game.render.figures.machines:OnWall": "WallModel",
    "game.render.figures.machines:Pad": "game.elements.pad.view:PadModel",
    "game.render.figures.machines:Platform": "game.elements.platform.view:PlatformModel",
    "game.render.figures.machines:PortalMount": "game.elements.portal.view:PortalMountModel",
    "game.render.figures.machines:Switch": "game.elements.switch.view:SwitchModel",
    "game.render.figures.machines:Threshold": "ThresholdModel",
    "game.render.figures.machines:Trophy": "game.elements.exit.view:TrophyModel",
    "game.render.figures.motion": "game.render.models.easing",
    "game.render.figures.props(rooms)": "parents",
    "game.render.figures.props(wardrobe)": "shading",
    "game.render.figures.rooms": "game.render.models.cell_parents",
    "game.render.figures.rooms:Rooms": "CellParents",
    "game.render.figures:Figures": "Models",
    "game.render.graphics:trim_heap": "game.render.heap:trim_heap",
    "game.render.lettering": "game.render.fonts",
    "game.render.look": "game.render.shading",
    "game.render.look.contacts": "game.render.models.contact_shadows",
    "game.render.look.crowding": "game.render.shading.ambient_occlusion",
    "game.render.look.crowding:crowding_volume": "occlusion_volume",
    "game.render.look.dressing": "game.render.shading.material_states",
    "game.render.look.dressing:Dresser": "MaterialStates",
    "game.render.look.heap": "game.render.heap",
    "game.render.look.layers": "game.render.shading.draw_order",
    "game.render.look.maps": "game.render.shading.textures",
    "game.render.look.models": "game.render.shading.model_loader",
    "game.render.look.movers": "game.render.models.moving_shadows",
    "game.render.look.movers:Movers": "MovingShadows",
    "game.render.look.scenery(dresser)": "material_states",
    "game.render.look.scenery:Scenery.dress": "apply_quality",
    "game.render.look.shade": "game.render.shading.sun_occlusion",
    "game.render.look.shade:Shade": "SunOcclusion",
    "game.render.look.shelf": "game.render.shading.texture_cache",
    "game.render.look.shelf:Borrower": "TextureUser",
    "game.render.look.shelf:Borrower.borrow": "acquire",
    "game.render.look.shelf:Borrower.give_back": "release_all",
    "game.render.look.shelf:discard_unborrowed": "discard_unused",
    "game.render.look.wardrobe": "game.render.shading.model_shading",
    "game.render.look.wardrobe:Wardrobe": "ModelShading",
    "game.render.look.wardrobe:Wardrobe.furnish": "set_root_shader",
    "game.render.palette:BRIDGE": "game.elements.bridge.view:COLOUR",
    "game.render.palette:LASER": "game.elements.laser.view:COLOUR",
    "game.render.scene:Scene.wardrobe": "shading",
    "game.render.views.cells(fixtures)": "states",
    "game.render.views.chain": "game.render.views.buffer_chain",
    "game.render.views.chain(location)": "culler",
    "game.render.views.chain:Chain": "BufferChain",
    "game.render.views.faces": "game.render.views.linked_portals",
    "game.render.views.faces:Face": "LinkedPortal",
    "game.render.views.faces:Faces": "LinkedPortals",
    "game.render.views.location": "game.render.views.scene_culling",
    "game.render.views.location(use_shafts)": "cull_triangles",
    "game.render.views.location:Location": "SceneCuller",
    "game.render.views.location:Location.forget_shafts": "forget_frustums",
    "game.render.views.masks": "game.render.view_masks",
    "game.render.views.plan(fixtures)": "states",
    "game.render.views.masks:SHAFT_VIEWS": "NARROW_VIEWS",
    "game.render.views.pool": "game.render.views.buffer_pool",
    "game.render.views.pool:Pool": "BufferPool",
    "game.render.views.shafts": "game.render.views.frustum_culling",
    "game.render.views.shafts:porch_planes": "entry_box_planes",
    "game.render.views.shafts:shaft_planes": "frustum_planes",
    "game.render.views.stage": "game.render.views.view_pass",
    "game.render.views.stage(location)": "culler",
    "game.render.views.stage:Stage": "ViewPass",
    "game.render.views.surface": "game.render.views.portal_surface",
    "game.render.views.surface:Surface": "PortalSurface",
    "game.render.views.walls": "game.render.views.wall_fit",
    "game.sim.collision.capsule:Block": "BoxObstacle",
    "game.sim.collision.capsule:Facet": "TriangleObstacle",
    "game.sim.collision.capsule:Globe": "SphereObstacle",
    "game.sim.collision.mesh:MOST_FACETS": "MAX_CACHED_TRIANGLES",
    "game.sim.collision.physics:Part": "Collider",
    "game.sim.collision.physics:make_part": "make_collider",
    "game.sim.element_state:State.travel": "game.compat:_state_travel",
    "game.sim.elements.bridge": "game.elements.bridge.rules",
    "game.sim.elements.button": "game.elements.button.rules",
    "game.sim.elements.button:TOO_LIGHT_TRAVEL": "TOO_LIGHT_DEPTH",
    "game.sim.elements.checkpoint": "game.elements.checkpoint.rules",
    "game.sim.elements.dispenser": "game.elements.dispenser.rules",
    "game.sim.elements.door": "game.elements.door.rules",
    "game.sim.elements.door:PASSABLE_TRAVEL": "PASSABLE_OPENING",
    "game.sim.elements.element(stage)": "context",
    "game.sim.elements.element:Element.fixture": "game.compat:_fixture",
    "game.sim.elements.element:Element.glide": "game.compat:_glide",
    "game.sim.elements.element:Element.stage": "context",
    "game.sim.elements.element:Element.travel": "game.compat:_element_travel",
    "game.sim.elements.element:Wiring.stage": "context",
    "game.sim.elements.exits": "game.elements.exit.rules",
    "game.sim.elements.exits:ExitGate.veil": "trigger",
    "game.sim.elements.exits:VEIL_HALF": "TRIGGER_HALF",
    "game.sim.elements.exits:VEIL_REACH": "TRIGGER_REACH",
    "game.sim.elements.field": "game.elements.field.rules",
    "game.sim.elements.gate": "game.elements.gate.rules",
    "game.sim.elements.gun_stand": "game.elements.gun.rules",
    "game.sim.elements.indicator": "game.elements.trail.rules",
    "game.sim.elements.indicator:Prompt": "game.elements.prompt.rules:Prompt",
    "game.sim.elements.laser": "game.elements.laser.rules",
    "game.sim.elements.liquid": "game.elements.liquid.rules",
    "game.sim.elements.logic": "game.elements.logic.rules",
    "game.sim.elements.machinery": "game.sim.elements.runner",
    "game.sim.elements.machinery(stage)": "context",
    "game.sim.elements.machinery:Machinery": "ElementRunner",
    "game.sim.elements.machinery:Machinery.fixtures": "states",
    "game.sim.elements.pad": "game.elements.pad.rules",
    "game.sim.elements.placed_portal": "game.elements.portal.rules",
    "game.sim.elements.platform": "game.elements.platform.rules",
    "game.sim.elements.stage": "game.sim.elements.element_context",
    "game.sim.elements.stage:Mover": "MovingBody",
    "game.sim.elements.stage:Stage": "ElementContext",
    "game.sim.elements.switch": "game.elements.switch.rules",
    "game.sim.elements:Machinery": "game.sim.elements.runner:ElementRunner",
    "game.sim.events:Happened": "EventKind",
    "game.sim.gates:FRAME_DEPTH": "game.sim.collision.gate_frames:FRAME_DEPTH",
    "game.sim.gates:FRAME_WIDTH": "game.sim.collision.gate_frames:FRAME_WIDTH",
    "game.sim.gates:frame_bars": "game.sim.collision.gate_frames:frame_bars",
    "game.sim.gun.preview:REMEMBERED": "CACHE_SIZE",
    "game.sim.moment(fixtures)": "states",
    "game.sim.moment:Fixture": "game.compat:_Fixture",
    "game.sim.moment:Moment.fixtures": "states",
    "game.sim.observing": "game.sim.state_export",
    "game.sim.player.bumper": "game.sim.player.player_proxy",
    "game.sim.player.bumper:Bumper": "PlayerProxy",
    "game.sim.player.placing": "game.sim.player.depenetration",
    "game.sim.player.player:MASS": "game.sim.player.body:MASS",
    "game.sim.player.player:MOUTH_MARGIN": "game.sim.player.body:MOUTH_MARGIN",
    "game.sim.player.player:Player.arrive": "spawn_at",
    "game.sim.player.player:Player.remember": "store_previous",
    "game.sim.portals:CELL": "game.sim.grid:CELL",
    "game.sim.portals:CELL_REACH": "game.sim.grid:CELL_REACH",
    "game.sim.portals:MOST_CELLS": "game.sim.grid:MOST_CELLS",
    "game.sim.portals:Face": "PortalFace",
    "game.sim.portals:Passer": "CrossingBody",
    "game.sim.portals:PortalFace.passage": "linked_portal",
    "game.sim.props.depenetration:LODGED": "STUCK",
    "game.sim.props.depenetration:LOOK_TICKS": "CHECK_TICKS",
    "game.sim.props.depenetration:REST_LOOKS": "COOLDOWN_CHECKS",
    "game.sim.props.lodging": "game.sim.props.depenetration",
    "game.sim.props.lodging:look_after": "free_if_stuck",
    "game.sim.props.passage": "game.sim.props.portal_crossing",
    "game.sim.props.prop:Kind": "PropKind",
    "game.sim.props.prop:Prop.lodged_looks": "stuck_checks",
    "game.sim.props.props:LODGED_SPEED": "STUCK_SPEED",
    "game.sim.staging": "game.sim.world_context",
    "game.sim.staging:StagedSolid": "ElementSolid",
    "game.sim.staging:WorldStage": "WorldContext",
    "game.sim.units:level": "horizontal",
    "game.sim.world:World.bumper": "player_proxy",
    "game.sim.world:World.machinery": "elements",
    "game.sound.hearing": "game.sound.propagation",
    "game.sound.hearing:Ear": "Listener",
    "game.ui.overlays:Veil": "LoadingScreen",
    "game.ui.screens.chambers(shelves)": "pages",
    "game.ui.screens.chambers:Shelf": "ChamberPage",
    "game.ui.screens.finish:draw_figures": "draw_score",
    "game.ui.screens.sheet": "game.ui.screens.tabbed_screen",
    "game.ui.screens.sheet:Sheet": "TabbedScreen",
    "game.ui.typeset:Face": "FontFace",
}
# fmt: on


def install() -> None:
    if not getattr(sys, "frozen", False):  # Nothing outside can import from a frozen program.
        sys.meta_path.insert(0, _Finder())


def current_module(name: str) -> str:
    """Where release 1's module of that name is now."""
    package, _, leaf = name.rpartition(".")
    return ALIASES.get(name) or (f"{current_module(package)}.{leaf}" if package else name)


@cache
def _rows() -> dict[str, dict[str, str]]:
    """By the module that has to answer them now."""
    rows: dict[str, dict[str, str]] = {}
    for old, new in ALIASES.items():
        module, mark, name = old.replace("(", ":(").partition(":")
        if mark:
            rows.setdefault(current_module(module), {})[name] = new
        else:  # For `from package import module`.
            package, _, leaf = module.rpartition(".")
            rows.setdefault(current_module(package), {})[leaf] = f"{new}:"
    return rows


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if not name.startswith("game."):
            return None
        if current_module(name) != name:
            return ModuleSpec(name, _MovedModuleLoader(name, ""))
        spec = PathFinder.find_spec(name, path) if name in _rows() else None
        if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _AliasingLoader(name, spec.origin)
        return spec


class _MovedModuleLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[self.name] = import_module(current_module(self.name))


class _AliasingLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        rows = _rows()[self.name]

        def look_up(name: str) -> Any:
            if name not in rows:
                raise AttributeError(f"module {self.name!r} has no attribute {name!r}")
            return _resolved(rows[name], module)

        vars(module)["__getattr__"] = look_up
        for old, new in rows.items():
            if "." in old:
                owner, member = old.split(".")
                _alias_member(getattr(module, owner), member, new)
        if arguments := {old.strip("()"): new for old, new in rows.items() if old.startswith("(")}:
            for holder, name, function in list(_functions(module)):
                if set(arguments.values()) & set(function.__code__.co_varnames):
                    setattr(holder, name, _taking_old_arguments(function, arguments))


def _resolved(target: str, home: ModuleType) -> Any:
    module, _, name = target.rpartition(":")
    found = import_module(module) if module else home
    return getattr(found, name) if name else found


def _alias_member(owner: type, old: str, new: str) -> None:
    if ":" in new:
        setattr(owner, old, globals()[new.partition(":")[2]])
    elif callable(getattr(owner, new, None)):
        setattr(owner, old, next(vars(each)[new] for each in owner.__mro__ if new in vars(each)))
    else:
        setattr(
            owner, old, property(lambda self: getattr(self, new), lambda self, it: setattr(self, new, it))
        )


def _functions(module: ModuleType) -> Iterator[tuple[object, str, FunctionType]]:
    own = [thing for thing in vars(module).values() if getattr(thing, "__module__", "") == module.__name__]
    for owner in (module, *(thing for thing in own if isinstance(thing, type))):
        for name, thing in vars(owner).items():
            public = name == "__init__" or not name.startswith("_")
            if isinstance(thing, FunctionType) and public and (owner is not module or thing in own):
                yield owner, name, thing


def _taking_old_arguments(function: Callable[..., Any], renamed: Mapping[str, str]) -> Callable[..., Any]:
    from inspect import signature

    @wraps(function)
    def call(*arguments: Any, **named: Any) -> Any:
        for old in renamed.keys() & named.keys():
            named[renamed[old]] = named.pop(old)
        return function(*arguments, **named)

    now, was = signature(function), {new: old for old, new in renamed.items()}
    parameters = [each.replace(name=was.get(each.name, each.name)) for each in now.parameters.values()]
    vars(call)["__signature__"] = now.replace(parameters=parameters)
    return call


# Adapters. In release 1, one number called `travel` did the work of a named field in each State.


def _travel_field(state: Any) -> str:
    return state.renamed.get("travel", "")


def _set_travel(element: Any, value: float) -> None:
    if name := _travel_field(element.state):
        setattr(element.state, name, value)
    vars(element)["_travel"] = value


_state_travel = property(lambda state: getattr(state, _travel_field(state), 0.0))
_element_travel = property(
    lambda element: getattr(element.state, _travel_field(element.state), vars(element).get("_travel", 0.0)),
    _set_travel,
)


def _no_shift() -> Any:
    return import_module("pyglm.glm").vec3()


@dataclass(frozen=True)
class _Fixture:
    """It can stand in a Moment for the State of any of release 1's elements."""

    active: bool = False
    travel: float = 0.0
    shift: Any = field(default_factory=_no_shift)

    depth = flash = kick = opened = progress = time_left = warmth = property(lambda self: self.travel)
    blocks_view = property(lambda self: self.travel == 0)


def _fixture(self: Any, travel: float) -> _Fixture:
    return _Fixture(self.active, travel, getattr(self, "way", _no_shift()) * travel)


def _glide(self: Any, target: float, seconds: float) -> None:
    step = import_module("game.sim.command").TICK / seconds
    self.travel = import_module("game.sim.elements.element").toward(self.travel, target, step)


def _effect(element_type: str, level: Any, parent: Any, specs: list[Any] | None = None) -> Any:
    effects = import_module("game.render.effects.element_effect").EFFECTS
    return effects[element_type](specs or level.of_type(element_type), level, parent)


def _posed(states: Mapping[str, Any], portals: Sequence[Any] = ()) -> Any:
    return SimpleNamespace(state=lambda key, kind: states.get(key) or kind(), portals=portals)


def _add_fixtures(level: Any, parent: Any) -> Iterator[tuple[str, Callable[[Any], None]]]:
    def follower(spec: Any) -> Callable[[Any], None]:
        effect = _effect(spec.type, level, parent, [spec])
        return lambda fixture: effect.update(_posed({spec.key: fixture}))

    _effect("liquid", level, parent)
    yield from ((spec.key, follower(spec)) for spec in level.of_type("field", "exitgate"))


def _add_gate_panes(level: Any, parent: Any) -> dict[str, Any]:
    return _effect("gate", level, parent).panes


class _Trails:
    def __init__(self, level: Any, parent: Any) -> None:
        self._effect = _effect("trail", level, parent)

    def update(self, fixtures: Mapping[str, Any], portals: Mapping[str, Any]) -> None:
        self._effect.update(_posed(fixtures, list(portals.values())))
