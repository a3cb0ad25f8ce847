// How each paint looks. Each has a pattern in relief, so that none is known by its colour alone.

#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"

uniform vec3 sun_direction;
uniform vec3 sun_colour;
uniform vec2 sun_radius;

struct Look {
    vec3 albedo;
    vec2 slope;  // Along the pattern's two axes.
    float roughness;
    float metal;
};

// For each, `at` is in metres, and `crisp` falls to 0 where the pattern would be finer than a pixel.

// Rose, in a honeycomb of blisters.
Look resin(vec2 at, float crisp) {
    const vec2 PITCH = vec2(1.0, 1.732);
    vec2 one = mod(at * 3.4, PITCH) - PITCH * 0.5, other = mod(at * 3.4 + PITCH * 0.5, PITCH) - PITCH * 0.5;
    vec2 off = dot(one, one) < dot(other, other) ? one : other;
    float blister = mix(0.55, 1.0 - smoothstep(0.0, 1.0, (length(off) - 0.34) / (0.29 - 0.2 * crisp)), crisp);
    vec3 albedo = mix(vec3(0.27, 0.008, 0.085), vec3(0.62, 0.045, 0.25), blister);
    return Look(albedo, off * (1.5 * blister * crisp), 0.25, 0.0);
}

// A mirror, in swirling ripples.
Look quicksilver(vec2 at, float crisp) {
    vec2 bent = at + 0.3 * sin(at.yx * 2.1 + vec2(0.0, 1.7)) + 0.1 * sin(at.yx * 4.7 + at * 1.9);
    vec2 wave = bent * 3.1, rise = cos(wave) * sin(wave.yx);
    float phase = sin(wave.x) * sin(wave.y) * 6.5 + bent.x * 2.0;
    float glint = smoothstep(0.0, 1.0, 1.0 + (sin(phase) - 1.0) / (1.0 - 0.8 * crisp)), trough = smoothstep(-0.3, 1.0, sin(phase - 1.5));
    vec3 albedo = vec3(0.25, 0.3, 0.41) * (1.0 + crisp * (2.6 * glint - 0.7 * trough));
    return Look(albedo, (rise * 0.3 + vec2(0.04, 0.0)) * cos(phase) * crisp, 0.22, 0.9);
}

// Chalk white, brushed in overlapping fans.
Look limewash(vec2 at, float crisp) {
    vec2 fan = at * vec2(1.25, 2.5);
    float row = floor(fan.y);
    vec2 off = vec2(fract(fan.x + row * 0.5) * 2.0 - 1.0, fan.y - row);
    if (dot(off, off) > 1.0) off = vec2(off.x - sign(off.x), off.y - 1.0);
    float radius = length(off), bristle = sin(radius * 31.0) * crisp;
    vec3 albedo = vec3(0.88, 0.89, 0.88) * (0.97 + 0.06 * bristle - 0.36 * crisp * smoothstep(0.7, 1.0, radius));
    return Look(albedo, off * (0.1 * bristle), 0.9, 0.0);
}

Look water() {
    return Look(vec3(0.42, 0.6, 0.7), vec2(0.0), 0.2, 0.6);
}

// `paint` is the number that the rules give it.
Look look_of(int paint, vec2 at, float crisp) {
    if (paint == 1) return resin(at, crisp);
    if (paint == 2) return quicksilver(at, crisp);
    if (paint == 3) return limewash(at, crisp);
    return water();
}

vec3 shade_coat(Look look, vec3 position, vec3 normal, vec3 to_eye, vec3 ambient, float sunlit) {
    Surface surface = Surface(position, normal, unit(to_eye), look.albedo, look.roughness, look.metal);
    vec3 sun = shade_direct(surface, sun_direction, 1.0) * sun_colour * sunlit;
    return to_display(shade_ambient(surface) * ambient + lamplight(surface) + sun);
}
