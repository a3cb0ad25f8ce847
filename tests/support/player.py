"""The whole game but its window, on a clock of the test's own."""

from game.app.director import Director
from game.app.launch import Launch
from game.render import graphics
from game.storage.home import Home

FRAME = 1 / 20


class Player:
    def __init__(self, size=(320, 240), **launch):
        self.output = graphics.open_offscreen(size)
        self.director = Director(Home.find(), Launch(**{"quality": "low"} | launch))
        self.director.attach(self.output)

    def __enter__(self):
        try:
            self.director.start()
            self.arrive()
        except BaseException:
            self._close()  # Or its scene would live on into other tests.
            raise
        return self

    def __exit__(self, *_):
        self.director.flow.autosave()
        self._close()

    def _close(self):
        self.director.close()
        self.director.display.destroy()
        graphics.close(self.output)

    @property
    def screen(self):
        top = self.director.menus.top
        return type(top).__name__ if top else None

    @property
    def world(self):
        return self.director.flow.session.world

    @property
    def notices(self):
        return " ".join(notice.text for notice in self.director.overlays.notices)

    @property
    def labels(self):
        return [widget.label for widget in self.director.menus.top.widgets]

    def wait(self, seconds=FRAME):
        for _ in range(round(seconds / FRAME)):
            self.director.frame(FRAME)

    def until(self, holds):
        for _ in range(2000):
            self.wait()
            if holds():
                return
        raise AssertionError(f"It never happened. Screen: {self.screen}. Notices: {self.notices}")

    def arrive(self):
        self.until(lambda: not self.director.flow.transitions.busy)

    def tap(self, *buttons):
        for button in buttons:
            self.director.press(button)
            self.director.release(button)
            self.arrive()

    def point(self, point):
        self.director.menus.point((0, 0))
        self.director.menus.point(point)

    def choose(self, *labels):
        for label in labels:
            self.point(self.director.menus.top.widgets[self.labels.index(label)].rect.centre)
            self.tap("mouse1")

    def walk_until(self, holds):
        self.director.press("w")
        self.until(holds)
        self.director.release("w")

    def picture(self):
        self.wait()
        graphics.render_frame()
        return graphics.read_picture(self.output)
