// A strip along the node's forward axis, turned to face the eye.

#include "effect_vertex.glsl"

uniform vec2 size;  // Half its width, and its length.

out vec3 place;  // x: -1 to 1 across; y: metres along; z: metres from the eye.

void main() {
    vec3 eye = local_eye();
    vec3 point = vec3(0.0, detail.y * size.y, 0.0);
    float range = distance(eye, point);
    // It widens far away, where it would be thinner than a pixel.
    float half_width = max(size.x, range * 0.006);
    point += unit(vec3(eye.z + 1e-6, 0.0, 1e-6 - eye.x)) * detail.x * half_width;
    place = vec3(detail.x, point.y, range);
    gl_Position = project_biased(point, 0.0);
}
