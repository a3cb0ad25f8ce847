// For effects with a rigid mesh. Each fragment shader gives `detail` its own meaning.

#include "effect_vertex.glsl"

#ifdef OVER_PORTALS
uniform mat4 p3d_ModelMatrix;
#endif

out vec4 place;
out vec3 spot;
out vec3 to_eye;

void main() {
    place = detail;
    spot = p3d_Vertex.xyz;
    to_eye = local_eye() - p3d_Vertex.xyz;
#ifdef OVER_PORTALS
    // A portal's surface is biased a little out from its wall, so this is biased further: as many metres at half size.
    float lift = 0.024 / clamp(length(p3d_ModelMatrix[0].xyz), 0.5, 1.0);
    vec3 eye = local_eye();
    gl_Position = project_biased(p3d_Vertex.xyz, min((lift + 0.0004 * length(eye)) / max(abs(eye.y), 1e-6), 0.6));
#else
    gl_Position = project_biased(p3d_Vertex.xyz, DECAL_BIAS);
#endif
}
