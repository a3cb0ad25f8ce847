"""The real game in a real window, worked by xdotool. Every wait is for a state, never for a time."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PATIENCE = 90


class Window:
    def __init__(self, display, folder, levels, *arguments):
        self.environment = os.environ | {"DISPLAY": display}
        self._report, self._errors = folder / "report.json", folder / "stderr.txt"
        self._report.unlink(missing_ok=True)
        command = [sys.executable, "-m", "tests.support.observed", self._report, levels, *arguments]
        with self._errors.open("wb") as errors:
            self.process = subprocess.Popen(command, cwd=ROOT, env=self.environment, stderr=errors)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    @property
    def errors(self):
        return self._errors.read_text(encoding="utf-8")

    def until(self, holds=lambda state: True, **expected):
        state, deadline = None, time.monotonic() + PATIENCE
        while time.monotonic() < deadline and self.process.poll() is None:
            if self._report.exists():
                state = json.loads(self._report.read_bytes())
                if all(state[name] == value for name, value in expected.items()) and holds(state):
                    return state
            time.sleep(0.02)
        raise AssertionError(f"Never saw {expected or holds}.\nLast: {state}\n{self.errors}")

    def settle(self, frames=4):
        """Input sent before this has been acted on."""
        start = self.until()["frame"]
        return self.until(lambda state: state["frame"] >= start + frames)

    def playing(self):
        self.until(screen=None, busy=False, activity="Session", captured=True)
        return self.settle()

    def xdotool(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True, timeout=PATIENCE)

    def keys(self, *names):
        self.xdotool("key", *names)

    def click(self, label):
        state = self.until(lambda state: any(state["widgets"].get(label, ())))
        self.xdotool("mousemove", "--window", state["window"], *state["widgets"][label], "click", 1)
        self.settle() if label != "Quit" else self.process.wait(PATIENCE)
