// An enamel plaque, lit from within so that it can be read in any room. Its brass glints as the eye moves.

#include "effect_common.glsl"

uniform sampler2D face;

in vec4 place;  // xy: on the face's picture; z: how the facet is shaded.
in vec3 to_eye;

void main() {
    vec3 view = unit(to_eye);
    vec3 enamel = texture(face, place.xy, -0.6).rgb;
    float sheen = falloff(view.x * 0.8 + view.z * 0.6 + place.x * 0.5 - 0.1, 0.6);
    float brass = clamp((enamel.r - enamel.b) * 4.0, 0.0, 1.0);
    frag_colour = vec4(enamel * place.z * (1.0 + brass * (0.4 * sheen - 0.12)) + sheen * 0.035, 1.0);
}
