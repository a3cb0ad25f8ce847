// Hazard liquid: black-green marble with burning veins, which mirrors the sky at a low angle.

#include "effect_paint.glsl"

uniform vec3 sky;

in vec4 place;  // xy: metres from the centre; zw: the half size.
in vec3 to_eye;

void main() {
    vec4 swell = texture(clouds, place.xy * 0.055 + now * vec2(0.006, 0.004));
    vec4 marble = texture(clouds, place.xy * 0.1 + swell.rg * 0.2 - now * vec2(0.007, -0.003));
    float level = marble.r * 0.75 + marble.b * 0.25 - 0.5;
    vec2 inside = place.zw - abs(place.xy);
    float shore = falloff(min(inside.x, inside.y), 0.25 + 0.5 * swell.b);
    float heat = falloff(level, 0.05) * swell.a * 1.5 + falloff(level, 0.3) * 0.2 * swell.g + shore * 0.7;
    float glance = 1.0 - abs(to_eye.z) * inversesqrt(dot(to_eye, to_eye));
    glance *= glance * glance;
    vec3 light = vec3(0.001, 0.012, 0.008) + heat * vec3(0.06, 0.55, 0.04) + heat * heat * vec3(0.6, 0.6, 0.0);
    painted = vec4(to_display(light + sky * glance * glance * (0.02 + 0.2 * marble.g * swell.b)), 1.0);
}
