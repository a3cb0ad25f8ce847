// Where a portal is, seen through whatever hides it: a whole line for A, and a dashed one for B.

#include "effect_paint.glsl"

uniform vec3 colour;
uniform float strength;

in vec4 place;  // As for the rim.

void main() {
    float pixel = fwidth(place.y) + 1e-4;
    float cover = line(place.y, clamp(pixel, 0.014, 0.06), pixel) * 0.5 + falloff(place.y, 0.14) * 0.15;
#ifdef CORONA
    cover *= step(0.35, fract(place.x * 22.0));
#endif
    painted = vec4(burn(colour, 0.7), 1.0) * cover * strength;
}
