// Glass, in the level and in models.

#include "tone.glsl"

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 probe;
uniform vec4 cut_plane;
uniform vec4 tint;
uniform float glare;

in vec4 p3d_Vertex;
in vec3 p3d_Normal;

out float v_clip_distance;
out float v_slant;
out vec3 v_to_eye;
out vec2 v_seen;  // N.V, and a coordinate of the reflection, both times the distance to the eye.
flat out vec3 v_sheen;
flat out vec3 v_glint;  // What a reflection adds.

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    vec4 position = p3d_ModelMatrix * p3d_Vertex;
    v_clip_distance = dot(cut_plane, position);
    v_slant = dot(position.xyz, vec3(0.17, 0.13, 0.15));
    vec3 normal = unit(mat3(p3d_ModelMatrix) * p3d_Normal);
    v_to_eye = p3d_ViewMatrixInverse[3].xyz - position.xyz;
    v_seen = vec2(dot(normal, v_to_eye), dot(reflect(v_to_eye, normal), vec3(0.5, 0.4, 0.3)));
    vec3 light = (probe[3].rgb + 0.08) * glare;
    v_sheen = to_display(tint.rgb * tint.rgb * vec3(0.5, 0.9, 1.15) * light);
    v_glint = to_display(light * 3.5) - v_sheen;
}
