// Hazard liquid: a black-green pool with phosphor in its veins, which mirrors the sky at a low angle.

#include "effect_common.glsl"

uniform vec3 sky;

in vec4 place;  // xy: metres from the centre; zw: the half size.
in vec3 to_eye;

void main() {
    vec4 swell = texture(clouds, place.xy * 0.055 + now * vec2(0.006, 0.004));
    vec4 marble = texture(clouds, place.xy * 0.1 + swell.rg * 0.2 - now * vec2(0.007, -0.003));
    float level = marble.r * 0.75 + marble.b * 0.25 - 0.5;
    vec2 inside = place.zw - abs(place.xy);
    float shore = falloff(min(inside.x, inside.y), 0.25 + 0.5 * swell.b);
    float vein = falloff(level, 0.045) * swell.a * (0.5 + 1.3 * swell.a);
    float heat = vein + falloff(level, 0.4) * 0.22 * swell.g + shore * 0.5;
    float glance = 1.0 - abs(to_eye.z) * inverse_length(to_eye);
    glance *= glance * glance;
    vec3 light = vec3(0.004, 0.018, 0.016) + heat * vec3(0.05, 0.3, 0.09) + heat * heat * vec3(0.4, 0.42, 0.06);
    frag_colour = vec4(to_display(light + sky * glance * (0.015 + 0.22 * marble.g * marble.a * swell.b)), 1.0);
}
