// One straight piece of a comet's tail, which widens and frays as it cools.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec2 share;  // Of the whole tail: that before this piece, and that in each metre.

in vec3 place;

void main() {
    float behind = min(share.x + place.y * share.y, 1.0);
    float across = place.x / (0.4 + 0.6 * sqrt(max(behind, 0.0)));
    float strands = texture(clouds, vec2(across * 0.3 + now * 0.03, behind * 0.12 - now * 0.3)).b;
    float left = (1.0 - behind) * max(1.0 - across * across, 0.0);
    float glow = left * mix(1.0, 2.4 * strands * strands, min(behind * 3.0, 1.0));
    float shown = min(behind * 12.0, 1.0) * min(place.z, 1.0);  // It leaves the head clear, and the eye.
    frag_colour = vec4(heat_colour(colour, 0.25 + 2.3 * glow * left), 0.95) * min(glow * 1.9, 1.0) * shown;
}
