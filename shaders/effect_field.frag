// A clearing field: threads of light that drift across between its posts, like an aurora on its side.

#include "effect_common.glsl"

uniform float flash;

in vec4 place;  // xy: metres from the centre; zw: the half size.
in vec3 to_eye;

void main() {
    vec4 cloud = texture(clouds, vec2(place.x * 0.045 + now * 0.025, place.y * 0.3 + now * 0.013));
    float thread = falloff(cloud.r * 0.6 + cloud.b * 0.4 - 0.5, 0.07);
    vec2 inside = place.zw - abs(place.xy);
    float edge = falloff(inside.x, 0.55) + 0.7 * falloff(inside.y, 0.1);
    float heat = thread * (0.25 + 1.1 * cloud.g) + edge * 1.1 + flash * 1.5;
    float cover = min(0.13 + 0.14 * cloud.a + heat * 0.42, 0.95);
    // It can fill the screen, so it mixes two colours that the compiler works out.
    vec3 shown = mix(heat_colour(COLOUR, 0.45), heat_colour(COLOUR, 2.2), min(heat * 0.6, 1.0));
    // It thins to nothing at the eye, so that walking through is no sudden change.
    frag_colour = vec4(shown, 0.85) * cover * min(abs(to_eye.y) * 3.0, 1.0);
}
