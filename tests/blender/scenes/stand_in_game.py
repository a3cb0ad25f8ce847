"""Prints what `elsewall solve --json` does, as the level's name asks, and logs how it was run."""

import json
import os
import sys
import time
from pathlib import Path

PORTAL = {
    "colour": "a",
    "position": [6, 0, 1.3],
    "normal": [-1, 0, 0],
    "up": [0, 0, 1],
    "size": 2,
    "from": [0, -6, 1.65],
}
PATH = [[[0, -6, 0.9], [6, 0, 0.9]], [[-6, 0, 0.9], [0, 2, 0.9]]]
ROUTE = {
    "event": "route",
    "number": 1,
    "summary": "Long way.",
    "script": "jump\n",
    "path": PATH,
    "portals": [PORTAL],
}
PIT = {"summary": "A pit.", "position": [3, 3, -2], "path": [[[0, -6, 0.9], [3, 3, -2]]], "portals": []}


def say(event):
    print(json.dumps(event), flush=True)


def solve(name):
    if name == "Bad":
        sys.exit(f"elsewall: {sys.argv[2]}: has no floor. Add one.")
    if name == "Old":
        sys.exit(2)
    if name == "Sealed":
        say({"event": "report", "text": "None found."})
        sys.exit(3)
    print("A library's own line.")
    say(
        {
            "event": "progress",
            "seconds": 3.0,
            "limit": 12.0,
            "trials": 210,
            "routes": 1,
            "text": "210 trials.",
        }
    )
    say(ROUTE | {"path": [[[0, 0]]]} if name == "Garbled" else ROUTE)
    later = json.dumps(ROUTE | {"summary": "Short way.", "script": "# Walk to it, é.\ngoto 0 1.6\n"})
    print(later[:30], end="", flush=True)
    for _ in range(1200):
        if (FOLDER / f"{name}.go").exists():
            break
        time.sleep(0.05)
    print(later[30:])
    say(ROUTE | PIT | {"event": "dead_end"})
    say(ROUTE | {"number": 2, "summary": "Other way."})
    say({"event": "report", "text": "Two routes.\nOne dead end."})


FOLDER = Path(sys.argv[0]).parent
if sys.argv[1] == "check":
    print("[]")
elif sys.argv[1] == "solve":
    (FOLDER / "solved.json").write_text(json.dumps([os.getpid(), *sys.argv[1:]]), encoding="utf-8")
    solve(Path(sys.argv[2]).stem)
else:
    (FOLDER / "watched.part").write_text(json.dumps(sys.argv[1:]), encoding="utf-8")
    (FOLDER / "watched.part").rename(FOLDER / "watched.json")
