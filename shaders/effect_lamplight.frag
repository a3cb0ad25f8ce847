// A lamp's light on the scenery. It is blended as a gain on what is already there, which keeps the textures.

#include "effect_common.glsl"

uniform mat4 holes[HOLES];       // From the flame to each open portal near it, whose view it must not light.
uniform vec4 hole_sizes[HOLES];  // Half width, half height and corner.
uniform sampler2D shadow;  // How far the light gets in each direction, in octahedral layout.
uniform vec3 colour;
uniform float reach;
uniform float glow;

in vec4 place;  // xyz: the face's normal.
in vec3 spot;   // From the flame.

vec2 on_map(vec3 way) {
    vec2 folded = way.xy / (abs(way.x) + abs(way.y) + abs(way.z) + 1e-6);
    vec2 side = step(0.0, folded) * 2.0 - 1.0;
    return mix(folded, (1.0 - abs(folded.yx)) * side, step(0.0, way.z)) * 0.5 + 0.5;
}

void main() {
    float away = length(spot);
    vec3 lifted = spot + place.xyz * (0.04 + 0.09 * away);  // By a texel and a half, so no face shades itself.
    float clear = textureLod(shadow, on_map(lifted), 0.0).r * reach;
    float seen = clamp((clear - length(lifted)) / (0.05 + 0.06 * away) + 1.0, 0.0, 1.0);
    for (int i = 0; i < HOLES; i++) {
        vec3 offset = (holes[i] * vec4(spot, 1.0)).xyz;
        seen *= step(0.0, max(abs(offset.y) - 0.06, rounded_distance(offset.xz, hole_sizes[i].xy, hole_sizes[i].z)));
    }
    float facing = 0.35 + 0.65 * max(-dot(place.xyz, unit(spot)), 0.0);
    float left = max(1.0 - away / reach, 0.0);
    frag_colour = vec4(colour * (glow * seen * 0.9 * tanh(1.9 * facing * left * left)), 0.0);
}
