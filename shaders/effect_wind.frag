// A pale wisp with a blue edge, so that it shows against plaster and dark metal alike.

#include "effect_common.glsl"

in vec3 place;

void main() {
    float taper = max(place.y * min((1.0 - place.y) * 4.0, 1.0), 0.0);
    float body = falloff(place.x, 0.3 + 0.9 * taper) * min(taper * 1.6, 1.0);
    vec3 colour = mix(vec3(0.06, 0.2, 0.42), vec3(1.0, 1.5, 1.9), body * body * body);
    frag_colour = vec4(to_display(colour), 1.0) * min(body * 1.3, 0.8) * place.z;
}
