// A gun portal's rim, and its glow on the wall. A is a braid with comets in orbit; B is a sun's corona.

#include "effect_paint.glsl"

uniform vec3 colour;
uniform vec2 life;  // The flare of opening, which dies from 1 to 0; and how much of it there is at all.

in vec4 place;  // x: turns round the outline; y: metres outside it.

void main() {
    float turn = place.x, away = place.y;
    float pixel = fwidth(away) + 1e-4;
    float flare = life.x;

#ifdef CORONA
    vec4 cloud = texture(clouds, vec2(turn * 5.0 + now * 0.012, away * 0.55 - now * 0.11));
    float ray = abs(fract(turn * 44.0 - now * 0.25) * 2.0 - 1.0);
    float reach = 0.035 + ray * ray * (0.02 + 0.15 * cloud.r) + 0.075 * cloud.b + 0.15 * flare;
    float flame = clamp((reach - away) / (0.012 + pixel), 0.0, 1.0);
    float body = flame * clamp((away + 0.02 + 0.04 * cloud.a) / (0.012 + pixel), 0.0, 1.0);
    float heat = (1.35 + cloud.a) * falloff(max(away, 0.0), reach * 1.45);
    float trace = line(away + 0.075, 0.005, pixel) * step(0.62, ray);
    heat += trace * 0.4;
#else
    vec4 cloud = texture(clouds, vec2(turn * 2.0 - now * 0.13, away * 1.7 + now * 0.03));
    float first = sin(turn * TAU * 7.0 - now * 2.6), second = sin(turn * TAU * 5.0 + now * 1.7);
    vec3 strands = away - (vec3(0.03, 0.03, 0.025) + vec3(first, -first, second) * vec3(0.058, 0.04, 0.075));
    float braid = max(max(line(strands.x, 0.006, pixel), line(strands.y, 0.0045, pixel)), line(strands.z, 0.003, pixel));
    float band = clamp((0.03 + 0.045 * cloud.r + 0.12 * flare - abs(away - 0.022)) / (0.02 + pixel), 0.0, 1.0);
    float comet = fract(turn * 3.0 - now * 0.33);
    comet = comet * comet * comet * min((1.0 - comet) * 90.0, 1.0);
    float trace = line(away - 0.15, 0.002 + 0.011 * comet * comet, pixel) * min(0.25 + comet * 3.0, 1.0);
    float body = max(band, braid);
    float heat = band * (0.1 + cloud.b * 0.7) + braid * (0.5 + 1.5 * cloud.g) + trace * comet * 2.2;
#endif

    heat += 1.7 * line(away, 0.008, pixel) + 0.9 * falloff(away, 0.045) + 1.5 * flare;
    float shock = falloff(away - GLOW * (1.0 - flare * flare), 0.06) * flare;
    float glow = falloff(away, away > 0.0 ? GLOW : INSET) * (0.5 + 0.25 * cloud.g + 0.3 * flare);
    glow += shock * min((GLOW - away) * 12.0, 1.0);
    float solid = max(body, trace);
    float cover = solid + (1.0 - solid) * glow;
    painted = vec4(burn(colour, heat + (1.0 - solid) * 0.45) * cover, solid + (cover - solid) * 0.85) * life.y;
}
