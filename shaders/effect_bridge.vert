#include "effect_vertex.glsl"

uniform vec2 size;  // Half its width, and its length.

out vec3 place;

void main() {
    // It runs a little past each end, because the depth bias would open a crack where it meets a portal.
    vec3 point = vec3(detail.x * size.x, detail.y * (size.y + 0.06) - 0.03, detail.z * size.x * -0.07);
    place = vec3(detail.x * 0.6, point.y * 0.6 / size.x, detail.z > 0.0 ? 1.0 : 0.0);
    gl_Position = project_biased(point, DECAL_BIAS);
}
