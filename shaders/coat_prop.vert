// Paint on a prop: its own model again, a hair larger.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 sun_matrix;
uniform float sun_clearance;

in vec4 p3d_Vertex;
in vec3 p3d_Normal;

out vec3 own_place;
out vec3 own_normal;
out vec3 position;
out vec3 normal;
out vec3 to_eye;
out vec3 shadow_coord;

void main() {
    vec4 outside = vec4(p3d_Vertex.xyz + p3d_Normal * 0.004, 1.0);
    own_place = p3d_Vertex.xyz;
    own_normal = p3d_Normal;
    position = (p3d_ModelMatrix * outside).xyz;
    normal = mat3(p3d_ModelMatrix) * p3d_Normal;
    to_eye = p3d_ViewMatrixInverse[3].xyz - position;
    shadow_coord = (sun_matrix * vec4(position + unit(normal) * sun_clearance, 1.0)).xyz;
    gl_Position = p3d_ModelViewProjectionMatrix * outside;
}
