// Where a portal is, seen through whatever hides it: a whole line for A, and a dashed one for B.

#include "effect_common.glsl"

uniform vec3 colour;
uniform float strength;
uniform vec4 holes[3 * HOLES];  // Three planes for each open portal or gate that may be in front of it.

in vec4 place;  // As for the rim.
in vec3 spot;
in vec3 to_eye;

// What is seen in an opening is somewhere else, so the portal is not there.
bool behind_a_hole() {
    vec4 far = vec4(spot, 1.0), eye = vec4(spot + to_eye, 1.0);
    for (int first = 0; first < 3 * HOLES; first += 3) {
        float before = dot(holes[first + 1], eye), after = dot(holes[first + 1], far);
        if (before > 0.0 && after < -0.01) {
            vec4 crossing = mix(eye, far, before / (before - after));
            if (max(abs(dot(holes[first], crossing)), abs(dot(holes[first + 2], crossing))) < 1.0) {
                return true;
            }
        }
    }
    return false;
}

void main() {
    float pixel = fwidth(place.y) + 1e-4;
    float cover = line(place.y, clamp(pixel, 0.014, 0.06), pixel) * 0.5 + falloff(place.y, 0.14) * 0.15;
#ifdef CORONA
    cover *= step(0.35, fract(place.x * 22.0));
#endif
    frag_colour = vec4(heat_colour(colour, 0.7), 1.0) * cover * (behind_a_hole() ? 0.0 : strength);
}
