// The face of a standard lamp: too bright for other light to show on it, and hottest where seen square on.

#define VARYING in
#include "surface_varyings.glsl"
#include "tone.glsl"

uniform sampler2D colour_map;

out vec4 pixel;

void main() {
    float facing = dot(unit(v_normal), unit(v_to_eye));
    vec3 glass = from_srgb(texture(colour_map, v_uv).rgb);
    pixel = vec4(to_display(v_glow * glass * (0.2 + 0.55 * facing * facing)), 1.0);
}
