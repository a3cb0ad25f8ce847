"""Rebuilds shipped chambers and models: `python -m blender.make [NAME...]`, with Blender's Python."""

import argparse
import os
import pkgutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

import bpy

from blender import chambers
from blender.elsewall.bake import DRAFT, FINAL, Quality, bake
from blender.elsewall.export import export_level
from blender.elsewall.gltf import clear_file
from blender.models import MODELS
from game import assets

CHAMBERS = [each.name for each in pkgutil.iter_modules(chambers.__path__) if not each.name.startswith("_")]


@contextmanager
def hushed() -> Iterator[None]:
    """Cycles and the exporter write pages of progress straight to the standard output's descriptor."""
    sys.stdout.flush()
    saved = os.dup(1)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 1)
            yield
    finally:
        sys.stdout.flush()
        os.dup2(saved, 1)
        os.close(saved)


def make_chamber(name: str, path: Path, quality: Quality | None) -> None:
    clear_file()
    chamber = import_module(f"{chambers.__name__}.{name}").build()
    chamber.finish()
    with hushed():
        if quality:
            bake(quality, chamber.fill)
        export_level(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m blender.make", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="chambers and models; all of them if none")
    parser.add_argument("--out", type=Path, help="a folder to write to, instead of levels/ and models/")
    baking = parser.add_mutually_exclusive_group()
    baking.add_argument(
        "--draft", dest="quality", action="store_const", const=DRAFT, help="a quick, coarse bake"
    )
    baking.add_argument("--no-bake", dest="quality", action="store_const", const=None, help="no lightmap")
    parser.set_defaults(quality=FINAL)
    options = parser.parse_args()
    known = [*MODELS, *CHAMBERS]
    if unknown := [name for name in options.names if name not in known]:
        parser.error(f"there is no chamber or model '{unknown[0]}'. Choose from: {', '.join(known)}")
    for name in options.names or known:
        started = time.perf_counter()
        path = (options.out or (assets.MODELS if name in MODELS else assets.LEVELS)) / f"{name}.glb"
        path.parent.mkdir(parents=True, exist_ok=True)
        if name in MODELS:
            with hushed():
                MODELS[name](path)
        else:
            make_chamber(name, path, options.quality)
        triangles = sum(len(each.data.loop_triangles) for each in bpy.data.objects if each.type == "MESH")
        seconds = time.perf_counter() - started
        print(
            f"{path}: {triangles:,} triangles, {path.stat().st_size // 1024} kB, {seconds:.1f} s", flush=True
        )


if __name__ == "__main__":
    main()
