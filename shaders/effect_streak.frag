// A shot: a bright head, and a tail of two strands that unwind and fade.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec3 life;  // Age from 0 to 1; metres of the path before this leg; metres that the head has gone.

in vec3 place;

void main() {
    float along = place.y + life.y, behind = life.z - along;
    float left = 1.0 - life.x;
    float taper = min(0.2 + along * 0.35, 1.0);
    float wave = sin(along * 3.5 - life.x * 9.0) * (0.25 + 0.55 * life.x) * taper;
    float strands = falloff(abs(place.x) - abs(wave), 0.2 * taper);
    float core = falloff(place.x, 0.55 * taper * left + 0.01);
    float glow = falloff(place.x, taper) * 0.6;
    float cover = min(core * 1.6 + strands + glow, 1.0) * left * clamp(behind * 3.0, 0.0, 1.0);
    cover *= clamp((along - life.z * life.x * life.x * 0.5) * 4.0, 0.0, 1.0);
    frag_colour = vec4(heat_colour(colour, 0.25 + 2.6 * core * core + 0.6 * strands), 0.9) * cover;
}
