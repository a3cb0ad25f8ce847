// The light that a sentry gathers on the player: two strands that wind tighter round a brightening core.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec3 span;  // Its strength at its start and its end, and its length.

in vec3 place;

void main() {
    float strength = mix(span.x, span.y, place.y / span.z);
    float pixel = fwidth(place.x) + 1e-4;
    float spread = mix(0.85, 0.1, strength);
    float strands = line(abs(place.x) - spread * abs(sin(place.y * 2.2 - now * 9.0)), 0.05, pixel);
    float core = falloff(place.x, 0.1 + 0.25 * strength) * (0.3 + strength);
    float glow = falloff(place.x, 1.0) * (0.45 + 0.5 * strength);
    float cover = min(strands * 0.9 + core * 1.4 + glow, 1.0) * clamp(place.z * 1.2 - 0.6, 0.0, 1.0);
    frag_colour = vec4(heat_colour(colour, 0.7 + 0.5 * strands + 2.6 * core), 0.9) * cover;
}
