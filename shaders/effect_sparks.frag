#include "effect_common.glsl"

uniform vec3 colour;

in vec4 place;

void main() {
    float radius = length(place.xy);
    float ripple = falloff(radius - 0.86, 0.14) + 0.3 * radius * step(radius, 0.86);
    float shape = mix(falloff(radius, 1.0), ripple * 0.45, place.w) * max(place.z, 0.0);
    frag_colour = vec4(heat_colour(colour, 0.2 + shape * shape * 3.4), 0.95) * min(shape * 3.0, 1.0);
}
