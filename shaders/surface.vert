// The level's static triangles, which are stored in world space. The linker drops what a variant ignores.

#define LINK out
#include "surface_link.glsl"
#include "lighting.glsl"

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 sun_matrix;
uniform float sun_clearance;
uniform vec2 sun_radius;
uniform vec3 sun_direction;  // Toward the sun.
uniform vec3 sun_colour;
uniform mat4 probe;  // Ambient light, as a linear function of the normal.
uniform mat4 crowding_matrix;
uniform vec4 tint;
uniform vec2 finish;
uniform vec3 glow;
uniform float side;  // -1 where the backs of faces are drawn.

in vec4 p3d_Vertex;
in vec3 p3d_Normal;
in vec4 along;  // The tangent.
in vec2 uv;
in vec2 lightuv;

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    v_position = p3d_Vertex.xyz;
    v_to_eye = p3d_ViewMatrixInverse[3].xyz - p3d_Vertex.xyz;
#ifdef BLEND
    vec3 normal = faceforward(p3d_Normal, -v_to_eye, p3d_Normal);
#else
    vec3 normal = p3d_Normal * side;
#endif
    v_normal = normal;
    v_tangent = along.xyz;
    v_bitangent = cross(p3d_Normal, along.xyz) * along.w;
    v_uv = uv;
#ifdef BAKED
    v_light_uv = lightuv;
#else
    // Walls along one axis are warmer and lighter than those along the other, so no corner is lost.
    mat3 by_axis = mat3(vec3(0.7, 0.72, 0.76), vec3(1.0, 0.95, 0.88), vec3(0.96, 0.92, 0.87));
    v_ambient = (probe * vec4(normal, 1.0)).rgb * (by_axis * (normal * normal));
#endif
#ifdef CORNERS
    v_room_at = (crowding_matrix * vec4(p3d_Vertex.xyz + normal * 0.6, 1.0)).xyz;
#endif
    v_sun_at = (sun_matrix * vec4(p3d_Vertex.xyz + normal * sun_clearance, 1.0)).xyz;
    v_sun_radius = sun_radius;
    v_to_sun = sun_direction;
    v_sun_colour = sun_colour;
    v_tint = tint;
    v_finish = finish;
    v_glow = glow;
#ifdef PER_VERTEX
    Spot white = Spot(p3d_Vertex.xyz, normal, normalize(v_to_eye), vec3(1.0), finish.x, finish.y);
    v_mirrored = answer_ambient(white);
    v_sunlit = answer_direct(white, sun_direction, 1.0) * sun_colour;
#endif
}
