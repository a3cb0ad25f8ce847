"""Mouse look: captures the pointer, and says how far it has moved."""

from collections.abc import Callable

from panda3d.core import GraphicsWindow, WindowProperties

# Capturing or releasing the pointer makes its position jump, and takes effect a frame or two late.
_SETTLING_FRAMES = 2
_EDGE = 8  # A click this near the window's edge may go to its frame.

RawMotion = Callable[[], tuple[float, float] | None]


class Pointer:
    """Relative mode where it is granted; elsewhere, as on Windows, confined and recentred."""

    def __init__(self, window: GraphicsWindow, raw_motion: RawMotion = lambda: None) -> None:
        """`raw_motion` gives unaccelerated mouse counts, or None where the system has none."""
        self._window, self._raw_motion = window, raw_motion
        self._warped = False
        self.captured = False
        self._settling = 0
        self._last = (0.0, 0.0)
        self._window_state: object = None

    @property
    def position(self) -> tuple[float, float] | None:
        pointer = self._window.get_pointer(0)
        return (pointer.x, pointer.y) if pointer.in_window else None

    def capture(self, wanted: bool) -> None:
        if wanted == self.captured:
            return
        self.captured, self._settling = wanted, _SETTLING_FRAMES
        if wanted and not self._well_inside():
            self._recentre()
        self._request(WindowProperties.M_relative if wanted else WindowProperties.M_absolute)

    def motion(self) -> tuple[float, float]:
        """Pixels right and down since the last call. Call once a frame."""
        raw = self._raw_motion()
        if not self.captured:
            return 0.0, 0.0
        properties = self._window.get_properties()
        mode, width, height = properties.mouse_mode, properties.get_x_size(), properties.get_y_size()
        if mode == WindowProperties.M_absolute and self._settling == 1:
            self._request(WindowProperties.M_confined)
        window_state = (
            mode,
            width,
            height,
            tuple(properties.get_origin()) if properties.has_origin() else None,
        )
        steady = window_state == self._window_state and not self._settling
        self._window_state, self._settling = window_state, max(self._settling - 1, 0)
        last, self._last = self._last, self._read()
        x, y = self._last
        travel = (x - last[0], y - last[1])
        if mode == WindowProperties.M_relative:
            if self._warped and any(travel):  # macOS adds a warp's length to the next motion.
                self._warped, steady = False, False
        elif not self._settling and (abs(x - width / 2) > width / 20 or abs(y - height / 2) > height / 20):
            self._recentre()
        return (travel if raw is None else raw) if steady else (0.0, 0.0)

    def _well_inside(self) -> bool:
        x, y = self.position or (0, 0)
        return _EDGE < x < self._window.get_x_size() - _EDGE and _EDGE < y < self._window.get_y_size() - _EDGE

    def _recentre(self) -> None:
        if self._window.move_pointer(0, self._window.get_x_size() // 2, self._window.get_y_size() // 2):
            self._warped = True
        self._last = self._read()  # Read back, since a warp may be ignored: the view would then spin.

    def _read(self) -> tuple[float, float]:
        pointer = self._window.get_pointer(0)
        return pointer.x, pointer.y

    def _request(self, mode: int) -> None:
        self._window.request_properties(WindowProperties(mouse_mode=mode, cursor_hidden=self.captured))
