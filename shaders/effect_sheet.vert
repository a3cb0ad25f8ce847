// Anything that keeps its shape. `detail` means what each fragment shader says.

#include "effect_place.glsl"

out vec4 place;
out vec3 spot;
out vec3 to_eye;

void main() {
    place = detail;
    spot = p3d_Vertex.xyz;
    to_eye = local_eye() - p3d_Vertex.xyz;
#ifdef OVER_PORTALS
    // A portal's surface has the depth of a plane a little out from its wall, so this has that of one further out.
    vec3 eye = local_eye();
    gl_Position = pulled(p3d_Vertex.xyz, min((0.024 + 0.0004 * length(eye)) / max(abs(eye.y), 1e-6), 0.6));
#else
    gl_Position = pulled(p3d_Vertex.xyz, FLUSH);
#endif
}
