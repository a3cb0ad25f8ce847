// Curtains of aurora, with rows of chevrons that point the way that the beam carries and move at its speed.

#include "effect_common.glsl"

uniform vec3 colour;
uniform float speed;  // Negative toward its source.

in vec2 place;
in vec3 to_eye;
in vec2 outward;
flat in vec2 span;

const float ROWS = 4.0, APART = 2.0;

void main() {
    float travelled = (place.y - now * speed / span.x) * sign(speed);
    float aside = abs(fract(place.x * ROWS + 0.5) - 0.5) * TAU / ROWS;
    float pixel = fwidth(place.y) + fwidth(place.x) * TAU + 1e-4;
    float behind = (0.5 - fract((travelled + aside * 1.1) / APART)) * APART;
    float arm = clamp((0.56 - aside) / pixel, 0.0, 1.0);
    float chevron = line(behind, 0.11 - 0.14 * min(aside, 0.6), pixel) * arm;
    float wake = step(0.0, behind) * falloff(behind, 1.0) * arm;
    float curtain = texture(clouds, vec2(place.x * 2.0, travelled * 0.02)).b;
    float edge = 1.0 - abs(dot(unit(vec3(to_eye.xz, 0.0)).xy, outward));
    float ends = falloff(place.y, 0.5) + falloff(span.y - place.y, 0.5);
    float haze = 0.03 + 0.22 * curtain * curtain + 0.42 * edge * edge * edge + 0.55 * wake + 0.6 * ends;
    // It thins near the eye, so that a rider can see to aim.
    float near = smoothstep(0.4, 2.6, length(to_eye));
    float heat = 0.1 + 0.35 * curtain + 0.3 * edge * edge + chevron * 1.5 + ends;
    frag_colour = vec4(heat_colour(colour, heat), 0.92) * min(haze + chevron, 0.92) * near;
}
