// One ray of a sentry's view. Darts run along it toward the lens, in step with those of the other rays.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec3 span;  // Its strength at its start and its end, and its length.
uniform float solid;  // 1 for an edge of the view, which is an unbroken line.

in vec3 place;

void main() {
    float strength = mix(span.x, span.y, place.y / span.z);
    float pixel = fwidth(place.x) + 1e-4;
    float behind = fract(now * 0.9 - strength * 20.0);
    float tail = max(1.0 - behind * 2.2, 0.0) * min(behind * 30.0, 1.0);
    float dart = line(place.x, 0.26 * tail, pixel) * min(tail * 4.0, 1.0);
    float thread = line(place.x, mix(0.03, 0.11, solid), pixel) * mix(0.4, 0.85, solid);
    float glow = falloff(place.x, 1.0) * (0.1 + 0.12 * solid + 0.25 * tail);
    float cover = min(max(dart * 0.85, thread) + glow, 1.0) * (0.55 + 0.45 * strength);
    cover *= clamp((0.985 - strength) * 18.0, 0.0, 1.0);  // The rays would hide the lens where they meet.
    cover *= clamp(place.z * 1.2 - 0.4, 0.0, 1.0);
    frag_colour = vec4(heat_colour(colour, 0.7 + 0.9 * dart * tail), 0.9) * cover;
}
