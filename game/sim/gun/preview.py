"""Whether a portal would fit, cheaply enough for the crosshair to ask every frame."""

from collections import deque

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.sim.collision.physics import Hit
from game.sim.gun.fitting import ASIDE, SPACING, steps_aside
from game.sim.gun.site import Site, fixed_poses, is_among, poses

CACHE_SIZE = 16
MARGIN = 0.02  # A cached opening is not trusted this near its edge.


class FitPreview:
    """A fit takes over a millisecond, so results are cached. Real shots never use the cache."""

    def __init__(self) -> None:
        # If a portal fits at an opening, one fits for every hit inside that opening.
        self._places: deque[tuple[Site, Opening]] = deque(maxlen=CACHE_SIZE)
        self._answers: deque[tuple[tuple[vec3, vec3, vec3, Site], bool]] = deque(maxlen=4)

    def fits(self, site: Site, hit: Hit, heading: vec3) -> bool:
        places = [place for known, place in self._places if known == site and _in_plane(place, hit)]
        if any(_contains(place, hit.point, MARGIN) for place in places) or _contains_beside(
            places, site, hit
        ):
            return True
        question = hit.point, hit.normal, heading, site
        for asked, answer in self._answers:
            if asked == question:
                return answer
        answer = self._search(site, hit, heading)
        self._answers.appendleft((question, answer))
        return answer

    def _search(self, site: Site, hit: Hit, heading: vec3) -> bool:
        fixed = fixed_poses(hit)
        if place := next(filter(None, map(site.fit, fixed)), None):
            self._places.appendleft((site, place))
            return True
        return any(
            site.fit(pose) for pose in poses(site.mesh, hit, heading, site.size) if not is_among(pose, fixed)
        )


def _in_plane(place: Opening, hit: Hit) -> bool:
    return abs(place.distance(hit.point)) < 1e-4 and glm.distance(place.normal, hit.normal) < 1e-4


def _contains(place: Opening, point: vec3, margin: float) -> bool:
    across, _, up = glm.abs(place.offset(point))
    return across < place.half_width - margin and up < place.half_height - margin


def _contains_beside(places: list[Opening], site: Site, hit: Hit) -> bool:
    """A hit on the other portal is moved beside it, to a point that must be clear of any edge."""
    if not places or len(site.others) != 1:
        return False
    return any(
        _contains(place, point, ASIDE / 2) and _contains(place, point + way * SPACING, SPACING)
        for point, way in steps_aside(fixed_poses(hit)[0], site.others[0])
        for place in places
    )
