// A square round the node's origin, turned to face the eye.

#include "effect_vertex.glsl"

uniform float radius;

out vec2 place;  // -1 to 1 each way.

void main() {
    vec3 eye = local_eye();
    vec3 across = unit(vec3(1e-6 - eye.y, eye.x, 0.0));
    place = detail.xy;
    vec3 point = (across * place.x + cross(unit(eye), across) * place.y) * radius;
    // It is drawn from the near side of its core, so that a wall behind does not slice it.
    gl_Position = project_biased(point, min(0.36 * radius * inverse_length(eye), 0.5));
}
