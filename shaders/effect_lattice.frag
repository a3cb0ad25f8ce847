// The lattice across a gun portal that has refused a body: it shows the opening as the wall that it then is.

#include "effect_common.glsl"

uniform vec3 colour;
uniform float strength;

in vec4 place;  // xy: from the centre, in metres of a usual portal; z: 0 at the centre, 1 at the outline.

const float SPACING = 0.25;

void main() {
    vec2 diagonal = vec2(place.x + place.y, place.x - place.y) * 0.7071;
    vec2 away = (fract(diagonal / SPACING + 0.5) - 0.5) * SPACING;
    vec2 pixel = fwidth(diagonal) + 1e-4;
    float bars = max(line(away.x, 0.007, pixel.x), line(away.y, 0.007, pixel.y));
    float glow = falloff(min(abs(away.x), abs(away.y)), 0.05);
    float light = max(bars, 0.1 + 0.4 * glow);
    // It dims the view as well, or the bars would be lost against sunlit plaster.
    frag_colour = vec4(heat_colour(colour, 0.35 + 0.4 * glow + 1.0 * bars) * light, max(light, 0.55)) * strength;
    frag_colour *= 1.0 - smoothstep(0.9, 0.98, place.z);  // It is drawn over the rim.
}
