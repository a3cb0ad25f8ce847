// A gun portal's rim, and its glow on the wall. A is a braid with comets in orbit; B is a sun's corona,
// graduated with beads.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec2 life;  // The flare of opening, which dies from 1 to 0; and its opacity.

in vec4 place;  // x: turns round the outline; y: metres outside it.

void main() {
    float turn = place.x, away = place.y;
    float pixel = fwidth(away) + 1e-4;
    float flare = life.x;

#ifdef CORONA
    vec4 cloud = texture(clouds, vec2(turn * 3.0 + now * 0.017, away * 0.5 - now * 0.09));
    vec4 rays = texture(clouds, vec2(turn * 7.0 + cloud.g * away * 0.5, away * 0.3 - now * 0.13));
    float reach = 0.05 + 0.33 * rays.b * (0.25 + 0.75 * cloud.r) + 0.06 * flare;
    float flame = max(1.0 - max(away / reach, -away / (0.03 + 0.07 * rays.a)), 0.0);
    float bead = length(vec2((fract(turn * 48.0 - now * 0.4) - 0.5) * 0.149, away - 0.062));
    float trace = line(bead, 0.006 + 0.012 * cloud.g, pixel);
    float body = min(flame * 2.4, 1.0);
    float heat = flame * (0.45 + flame * (0.3 + 1.1 * rays.a)) + trace * 2.0;
#else
    vec4 cloud = texture(clouds, vec2(turn * 2.0 - now * 0.13, away * 1.3 + now * 0.03));
    vec2 wave = sin(turn * TAU * vec2(7.0, 5.0) + now * vec2(-2.6, 1.7));
    vec3 strands = abs(away - 0.045 - wave.xxy * vec3(0.05, -0.05, 0.085));
    float nearest = min(min(strands.x, strands.y), strands.z + 0.003);
    float braid = line(nearest, 0.006, pixel);
    float band = clamp((0.09 + 0.07 * cloud.r + 0.1 * flare - abs(away - 0.05)) / 0.07, 0.0, 1.0);
    float comet = fract(turn * 3.0 - now * 0.33);
    comet = comet * comet * comet * min((1.0 - comet) * 90.0, 1.0);
    float trace = line(away - 0.19, 0.002 + 0.014 * comet * comet, pixel) * min(0.3 + comet * 3.0, 1.0);
    float body = max(band, braid);
    float heat = band * cloud.b * cloud.b * 0.7 + (braid + 0.45 * falloff(nearest, 0.035)) * (0.4 + 1.7 * cloud.g);
    heat += trace * (0.3 + comet * 2.2);
#endif

    heat += 1.8 * line(away, 0.008, pixel) + 0.9 * falloff(away, 0.05) + 1.2 * flare;
    float shock = falloff(away - GLOW * (1.0 - flare * flare), 0.06) * flare;
    float glow = falloff(away, away > 0.0 ? GLOW : INSET) * (0.62 + 0.25 * cloud.g);
    glow += shock * min((GLOW - away) * 12.0, 1.0);
    float solid = max(body * min((away + INSET) * 30.0, 1.0), trace);
    float cover = solid + (1.0 - solid) * min(glow, 1.0);
    frag_colour = vec4(heat_colour(colour, heat + (1.0 - solid) * 0.42) * cover, solid + (cover - solid) * 0.9) * life.y;
}
