// The level's static triangles, which are stored in world space.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 sun_matrix;
uniform float sun_clearance;

in vec4 p3d_Vertex;
in vec3 p3d_Normal;
in vec4 along;  // The tangent.
in vec2 uv;
in vec2 lightuv;

out vec3 v_position;
out vec3 v_normal;
out vec2 v_uv;
#ifdef BAKED
out vec2 v_light_uv;
#endif
#ifdef RELIEF
out vec3 v_tangent;
out vec3 v_bitangent;
#endif
#ifdef SUN
out vec3 v_sun;
#endif

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    v_position = p3d_Vertex.xyz;
    v_normal = p3d_Normal;
    v_uv = uv;
#ifdef BAKED
    v_light_uv = lightuv;
#endif
#ifdef RELIEF
    v_tangent = along.xyz;
    v_bitangent = cross(p3d_Normal, along.xyz) * along.w;
#endif
#ifdef SUN
    v_sun = (sun_matrix * vec4(v_position + p3d_Normal * sun_clearance, 1.0)).xyz;
#endif
}
