"""Every shader variant is GLSL 1.50 that leaves a driver nothing to decide.

Drawing the specimens shows which stages go together, and what values their macros take. The variants are
then every combination of the macros that those stages test, which is more than the game can build.
"""

import shutil
import subprocess
from collections import defaultdict
from functools import cache
from itertools import product

import pytest
from panda3d.core import GraphicsEngine, Shader, ShaderAttrib, ShaderInput

from game.assets import ROOT, SHADERS
from game.render.shading import glsl as loader
from game.render.shading import sun_depth
from tests.support import glsl, specimens


def macros_of(defines):
    return dict(define.partition(" ")[::2] for define in defines)


def unbound(outputs):
    """Uniforms that a shader declares and nothing sets. A driver may keep one that is never read."""
    variants = {shader: variant for variant, shader in loader.loaded.items()}
    regions = (region for output in outputs for region in output.active_display_regions)
    for camera in (region.camera for region in regions if region.camera):
        for path in camera.get_top().find_all_matches("**/+GeomNode"):
            if path.is_hidden(camera.node().camera_mask):
                continue
            for state in path.node().get_geom_states():
                whole = camera.node().initial_state.compose(path.get_net_state()).compose(state)
                attrib = whole.get_attrib(ShaderAttrib)
                variant = variants[attrib.shader]
                for name in declared(attrib.shader, variant):
                    if attrib.get_shader_input(name).get_value_type() == ShaderInput.M_invalid:
                        yield f"{name} in {variant.fragment}"


@cache
def declared(shader, variant):
    stages = (shader.get_text(stage) for stage in (Shader.ST_vertex, Shader.ST_fragment))
    names = set().union(*(glsl.uniforms(glsl.kept(text, macros_of(variant.defines))) for text in stages))
    return {name for name in names if not name.startswith("p3d_")}


@pytest.fixture(scope="module")
def never_set():
    """Goes through the specimens with every budget. It need not rasterise them."""
    found, render_alone = set(), sun_depth._render_alone

    def checked(engine, buffer):
        found.update(unbound([buffer]))
        render_alone(engine, buffer)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sun_depth, "_render_alone", checked)
        for settings in specimens.SETTINGS:
            for _ in specimens.staged(settings, shadow_side=128):
                found.update(unbound(each for each in GraphicsEngine.get_global_ptr().windows if each.active))
    return found


@pytest.fixture(scope="module")
def programs(never_set):
    """For each pair of stages, the values that each macro was seen with. A plain switch has none."""
    found = defaultdict(lambda: defaultdict(set))
    for vertex, fragment, defines in loader.loaded:
        values = found[vertex, fragment]
        for name, value in macros_of(defines).items():
            if value:
                values[name].add(value)
    for path in SHADERS.glob("*.frag"):  # Such as the benchmark's, which no specimen shows.
        if path.with_suffix(".vert").exists() and all(fragment != path.name for _, fragment in found):
            found[f"{path.stem}.vert", path.name] = {}
    return found


@pytest.fixture(scope="module")
def variants(programs):
    """Each pair of stages as the preprocessor may leave them, with its names and the macros that do so."""
    found = {}
    for names, values in programs.items():
        texts = [loader.source(name) for name in names]
        tested = set().union(*map(glsl.tested_macros, texts))
        choices = {name: [None, ""] for name in sorted(tested - values.keys())}
        for name, seen in values.items():  # One value for each way that the conditions can go.
            usual = {other: min(each) for other, each in values.items()}
            ways = {tuple(glsl.kept(t, usual | {name: v}) for t in texts): v for v in sorted(seen)}
            choices[name] = list(ways.values())
        for chosen in product(*choices.values()):
            macros = {name: value for name, value in zip(choices, chosen, strict=True) if value is not None}
            found.setdefault(tuple(glsl.kept(text, macros) for text in texts), (names, macros))
    return found


@pytest.fixture
def glslang(tmp_path):
    if not shutil.which("glslangValidator"):
        pytest.skip("needs glslang (Debian, Ubuntu: apt install glslang-tools)")

    def errors(files, *options):
        for name, text in files.items():
            (tmp_path / name).write_text(text, encoding="ascii")
        command = ["glslangValidator", *options, *files]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        lines = (line for line in done.stdout.splitlines() if line and line not in files)
        return [*lines, *([f"exit status {done.returncode}"] if done.returncode else [])][:10]

    return errors


def test_every_shader_is_among_the_variants(programs):
    files = {path.name for path in SHADERS.iterdir() if path.suffix != ".glsl"}
    assert files == {name for names in programs for name in names}, "Add a specimen that shows it."
    makers = [path.name for path in (ROOT / "game").rglob("*.py") if b"Shader.make(" in path.read_bytes()]
    assert makers == ["glsl.py"]


def test_every_variant_compiles(variants, glslang):
    distinct = {}
    for texts, (names, macros) in variants.items():
        for text, name in zip(texts, names, strict=True):
            distinct.setdefault(text, (name, macros))
    files = {
        f"{index}_{name}": loader.source(name, map(" ".join, macros.items()))
        for index, (name, macros) in enumerate(distinct.values())
    }
    assert glslang(files) == []


def test_every_variant_that_was_drawn_links(programs, glslang):
    interfaces = {}
    for vertex, fragment, defines in loader.loaded:
        files = {name: loader.source(name, defines) for name in (vertex, fragment)}
        texts = [glsl.kept(text, macros_of(defines)) for text in files.values()]
        interfaces[vertex, fragment, frozenset(glsl.varyings(texts[1], "in"))] = files
    for files in interfaces.values():
        assert glslang(files, "-l") == []


def test_glslang_refuses_what_only_a_lenient_driver_takes(glslang):
    text = "#version 150\nout vec4 pixel;\nvoid main() { pixel = vec4(fma(1.0, 2.0, 3.0)); }"
    assert "fma" in glslang({"newer.frag": text})[0]


def test_every_input_of_a_fragment_shader_is_written_with_the_same_type(variants):
    faults = set()
    for (vertex, fragment), (names, _) in variants.items():
        outputs, written = glsl.varyings(vertex, "out"), glsl.assigned(vertex)
        for name, kind in glsl.varyings(fragment, "in").items():
            if outputs.get(name) != kind or name not in written:
                faults.add(f"{name} in {names[1]}")
    assert faults == set()


def test_every_declared_uniform_is_set(never_set):
    assert never_set == set()


def test_no_derivative_is_taken_where_neighbouring_pixels_may_be_missing(variants):
    fragments = {fragment: names[1] for (_, fragment), (names, _) in variants.items()}
    found = {(name, call) for text, name in fragments.items() for call in glsl.divergent_derivatives(text)}
    assert found == set()


def test_no_built_in_can_get_an_argument_for_which_it_is_undefined():
    paths = (path for path in SHADERS.iterdir() if path.name != "safe.glsl")
    assert [(path.name, call) for path in paths for call in glsl.unsafe_calls(path.read_text("ascii"))] == []


@pytest.mark.parametrize("call", [
    "smoothstep(0.9, 0.3, x)", "smoothstep(a, b, x)", "pow(x, 2.0)", "sqrt(1.0 - x)",
    "sqrt(max(x, 0.0) - min(x, y))", "normalize(v)", "atan(y, x)", "inversesqrt(dot(v, v))",
])  # fmt: skip
def test_an_unsafe_call_is_noticed(call):
    assert list(glsl.unsafe_calls(f"y = {call} + pow(max(x, 0.0), 2.0);")) == [call]


@pytest.mark.parametrize("body", [
    "if (x < 0.5) discard; c = read();", "if (x < 0.5) { c = read(); }", "c = x < 0.5 ? c : read();",
    "if (x < 0.5) return; c = read();", "for (int i = 0; i < n; i++) c += read();", "cut(); c = read();",
])  # fmt: skip
def test_a_divergent_derivative_is_noticed(body):
    helpers = "vec4 read() { return texture(map, uv); }\nvoid cut() { if (x < 0.5) discard; }\n"
    assert list(glsl.divergent_derivatives(f"{helpers}void main() {{ {body} }}")) == ["read in main"]
