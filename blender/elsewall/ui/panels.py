"""The Elsewall tab of the 3D view's sidebar."""

import textwrap

import bpy

from .. import wiring
from ..elements import parse_name, type_of
from ..route_drawing import colour_of
from ..search import Route
from .fields import SURFACE, field_name
from .menus import AddMenu
from .solving import search_of

LETTER_PIXELS = 7
MARGIN_PIXELS = 55
WORD_LABELS = {"sends": "Sends", "hears": "Hears", "pairs": "Pair", "names": "Label"}


class Sidebar(bpy.types.Panel):
    bl_space_type, bl_region_type, bl_category = "VIEW_3D", "UI", "Elsewall"


class ChamberPanel(Sidebar):
    bl_idname, bl_label = "ELSEWALL_PT_chamber", "Chamber"

    def draw(self, context: bpy.types.Context) -> None:
        layout, session = self.layout, context.window_manager
        column = layout.column(align=True)
        column.operator("elsewall.new_chamber", icon="FILE_NEW")
        column.operator("elsewall.open_chamber", icon="FILE_FOLDER")
        layout.menu(AddMenu.bl_idname, text="Add", icon="ADD")
        layout.prop(context.scene, "elsewall_path")
        row = layout.row(align=True)
        row.operator("elsewall.bake", icon="LIGHT_SUN")
        row.operator("elsewall.bake", text="Draft Bake").draft = True
        row = layout.row(align=True)
        row.scale_y = 1.5
        row.operator("elsewall.export", icon="EXPORT")
        row.operator("elsewall.play", icon="PLAY")
        _paragraph(layout, context, session.elsewall_status)
        for finding in session.elsewall_findings:
            box, icon = layout.box(), "CANCEL" if finding.severity == "error" else "ERROR"
            if finding.object:
                box.operator("elsewall.select", text=finding.object, icon=icon).name = finding.object
            else:
                box.label(text="The chamber", icon=icon)
            _paragraph(box, context, f"{finding.problem} {finding.fix}")


class ElementPanel(Sidebar):
    bl_idname, bl_label = "ELSEWALL_PT_element", "Element"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return type_of(context.object) is not None

    def draw(self, context: bpy.types.Context) -> None:
        layout, thing, kind = self.layout, context.object, type_of(context.object)
        assert kind
        layout.label(text=kind.label, icon="OBJECT_DATA")
        _paragraph(layout, context, kind.help)
        layout.prop(thing, "elsewall_word", text=WORD_LABELS[kind.word])
        for wanted in kind.properties:
            layout.prop(thing, field_name(kind.name, wanted))
        if kind.word != "names":
            layout.operator("elsewall.wire", icon="LINKED")
        for relation, other in wiring.links(thing):
            layout.operator("elsewall.select", text=f"{relation} {other.name}").name = other.name


class SurfacePanel(Sidebar):
    bl_idname, bl_label = "ELSEWALL_PT_surface", "Surface"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return (
            context.object is not None
            and context.object.type == "MESH"
            and not parse_name(context.object.name)
        )

    def draw(self, context: bpy.types.Context) -> None:
        row = self.layout.row(align=True)
        for name in ("plaster", "metal", "glass", "grate"):
            row.operator("elsewall.mark", text=name.title()).material = name
        self.layout.operator_menu_enum("elsewall.mark", "material", text="Other Materials")
        for wanted in SURFACE:
            self.layout.prop(context.object, field_name("surface", wanted))


class SolverPanel(Sidebar):
    bl_idname, bl_label = "ELSEWALL_PT_solver", "Solver"

    def draw(self, context: bpy.types.Context) -> None:
        layout, search = self.layout, search_of(context.scene)
        layout.prop(context.window_manager, "elsewall_seconds")
        layout.prop(context.window_manager, "elsewall_without")
        row = layout.row(align=True)
        row.scale_y = 1.5
        if search and search.running:
            row.operator("elsewall.stop_solving", icon="PAUSE")
            layout.progress(factor=search.fraction)
        else:
            row.operator("elsewall.solve", icon="VIEWZOOM")
        if search:
            row.operator("elsewall.clear_routes", icon="X")
            _paragraph(layout, context, search.status)
            for route in sorted(search.routes.values(), key=lambda each: (bool(each.dead_end), each.number)):
                _route_box(layout.box(), context, route)


class SolverReportPanel(Sidebar):
    bl_idname, bl_label, bl_parent_id = "ELSEWALL_PT_solver_report", "Report", SolverPanel.bl_idname

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        search = search_of(context.scene)
        return bool(search and search.report)

    def draw(self, context: bpy.types.Context) -> None:
        search = search_of(context.scene)
        for line in search.report.splitlines() if search else ():
            _paragraph(self.layout, context, line)


def _route_box(box: bpy.types.UILayout, context: bpy.types.Context, route: Route) -> None:
    row = box.row()
    row.template_node_socket(color=colour_of(route))
    row.label(text=route.name)
    eye = "HIDE_OFF" if route.shown else "HIDE_ON"
    row.operator("elsewall.show_route", text="", icon=eye).route = route.name
    _paragraph(box, context, route.summary)
    column = box.column(align=True)
    column.operator("elsewall.watch_route", icon="PLAY").route = route.name
    if not route.dead_end:
        column.operator("elsewall.save_solution", icon="FILE_TICK").route = route.name


def _paragraph(layout: bpy.types.UILayout, context: bpy.types.Context, text: str) -> None:
    """Blender's labels do not wrap."""
    pixels = context.region.width / (context.preferences.system.ui_scale or 1) if context.region else 280
    column = layout.column(align=True)
    for line in textwrap.wrap(text, max(16, int(pixels - MARGIN_PIXELS) // LETTER_PIXELS)):
        column.label(text=line)


CLASSES = (ChamberPanel, ElementPanel, SurfacePanel, SolverPanel, SolverReportPanel)
