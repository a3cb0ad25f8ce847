// A vertex of the level's static triangles, which are stored in world space; or of a MOVING mesh.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 sun_matrix;
uniform float sun_clearance;
uniform vec2 sun_radius;
uniform vec3 sun_direction;  // Toward the sun.
uniform vec3 sun_colour;
uniform mat4 probe;  // Ambient light, as a linear function of the normal.
uniform vec4 tint;
uniform vec2 finish;  // Roughness and metalness.
uniform float side;  // -1 where the backs of faces are drawn.
uniform vec2 lift;  // How far a shaft's patch stands off its face: metres, and more for each metre from the eye.

in vec4 p3d_Vertex;
in vec3 p3d_Normal;
in vec4 along;  // The tangent.
in vec2 uv;
in vec2 lightuv;

invariant gl_Position;  // Neighbouring faces have different variants, and must meet with no crack.

#ifdef MOVING
uniform mat4 p3d_ModelMatrix;
#endif

vec3 world_position() {
#ifdef MOVING
    return (p3d_ModelMatrix * p3d_Vertex).xyz;
#else
    return p3d_Vertex.xyz;
#endif
}

vec3 world_direction(vec3 direction) {
#ifdef MOVING
    return mat3(p3d_ModelMatrix) * direction;
#else
    return direction;
#endif
}

vec3 towards_eye() {
    return p3d_ViewMatrixInverse[3].xyz - world_position();
}

vec4 clip_position() {
    float height = side * (lift.x + lift.y * length(towards_eye()));
    vec4 position = p3d_ModelViewProjectionMatrix * vec4(p3d_Vertex.xyz + p3d_Normal * height, 1.0);
    position.z -= sign(lift.x) * 1e-6 * position.w;
    return position;
}

vec3 facing_normal() {
    vec3 normal = world_direction(p3d_Normal);
#ifdef BLEND
    return faceforward(normal, -towards_eye(), normal);
#else
    return normal * side;
#endif
}

vec3 bitangent() {
    return world_direction(cross(p3d_Normal, along.xyz)) * along.w;
}

vec3 shadow_coord(vec3 normal) {
    return (sun_matrix * vec4(world_position() + normal * sun_clearance, 1.0)).xyz;
}

// Walls along one axis are warmer and lighter than those along the other, so no corner is lost.
vec3 unbaked_ambient(vec3 normal) {
    mat3 by_axis = mat3(vec3(0.7, 0.72, 0.76), vec3(1.0, 0.95, 0.88), vec3(0.96, 0.92, 0.87));
    return (probe * vec4(normal, 1.0)).rgb * (by_axis * (normal * normal));
}
