// Props, figures and machines. Their materials are in their vertices, so that a part is one draw call.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform vec4 p3d_ColorScale;
uniform mat4 sun_matrix;
uniform float sun_clearance;
uniform vec4 lit_glow;  // What the `glow*` materials show, if w is 1.
uniform vec4 hide_near;  // A sphere, from inside which a camera does not see this.

in vec4 p3d_Vertex;
in vec3 p3d_Normal;
in vec4 paint;  // Albedo and roughness.
in vec4 sheen;  // Emission and metalness.
in vec2 marks;  // Ambient occlusion, and whether the material is a `glow*`.

out vec3 v_position;
out vec3 v_normal;
out vec3 v_sun;
out vec4 v_paint;
out vec4 v_sheen;
out float v_open;

void main() {
    bool hidden = distance(p3d_ViewMatrixInverse[3].xyz, hide_near.xyz) < hide_near.w;
    gl_Position = hidden ? vec4(2.0, 2.0, 2.0, 1.0) : p3d_ModelViewProjectionMatrix * p3d_Vertex;
    v_position = (p3d_ModelMatrix * p3d_Vertex).xyz;

    // The cofactors turn normals rightly under uneven scale.
    mat3 axes = mat3(p3d_ModelMatrix);
    mat3 cofactors = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
    v_normal = normalize(cofactors * p3d_Normal * dot(axes[0], cofactors[0]));

    v_sun = (sun_matrix * vec4(v_position + v_normal * sun_clearance, 1.0)).xyz;
    v_paint = vec4(paint.rgb * p3d_ColorScale.rgb, paint.a);
    v_sheen = vec4(mix(sheen.rgb, lit_glow.rgb, marks.y * lit_glow.w), sheen.a);
    v_open = marks.x;
}
