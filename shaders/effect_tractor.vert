// A sleeve round the node's forward axis. p3d_Vertex is on the unit cylinder, and detail.x is turns round it.

#include "effect_vertex.glsl"

uniform vec2 size;  // Its radius, and its length.

out vec2 place;  // Turns round it, and radii along it.
out vec3 to_eye;  // In radii.
out vec2 outward;
flat out vec2 span;  // Its radius in metres, and its length in radii.

void main() {
    vec3 point = p3d_Vertex.xyz * size.xyx;
    place = vec2(detail.x, point.y / size.x);
    to_eye = (local_eye() - point) / size.x;
    outward = p3d_Vertex.xz;
    span = vec2(size.x, size.y / size.x);
    gl_Position = project_biased(point, DECAL_BIAS);
}
