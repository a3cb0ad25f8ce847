#include "effect_common.glsl"

uniform vec3 colour;

in vec3 place;

void main() {
    float motes = texture(clouds, vec2(place.y * 0.12 - now * 0.5, place.x * 0.05 + now * 0.04)).b;
    float core = falloff(place.x, 0.42);
    float glow = falloff(place.x, 1.0) * (0.45 + 0.5 * motes);
    float cover = min(glow * (1.0 + place.z * 0.06) + core * 1.5, 1.0) * min(place.z * 4.0, 1.0);
    frag_colour = vec4(heat_colour(colour, 0.5 + core * (2.2 + motes) / (1.0 + place.z * 0.07)), 0.92) * cover;
}
