// Sheets that face the camera, one behind another. A corner's Y is the depth at which its slab begins.

uniform mat4 p3d_ProjectionMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 sun_matrix;
uniform vec3 sun_direction;
uniform vec3 haze_colour;  // For each metre of sunlit air.

in vec4 p3d_Vertex;
in vec2 p3d_MultiTexCoord0;  // X: the slab's thickness, over its depth.

out vec3 v_slope;
out vec3 v_shadow_coord;
out vec3 v_sun_step;
flat out vec3 v_to_sun;
flat out vec3 v_colour;

void main() {
    vec3 ray = vec3(p3d_Vertex.xz, -1.0) * p3d_Vertex.y;  // In OpenGL's eye space.
    float thickness = p3d_MultiTexCoord0.x;
    gl_Position = p3d_ProjectionMatrix * vec4(ray * (1.0 + 0.5 * thickness), 1.0);
    v_slope = vec3(p3d_Vertex.xz, -1.0);
    v_shadow_coord = (sun_matrix * p3d_ViewMatrixInverse * vec4(ray, 1.0)).xyz;
    v_sun_step = (sun_matrix * p3d_ViewMatrixInverse * vec4(ray * thickness, 0.0)).xyz;
    v_to_sun = sun_direction * mat3(p3d_ViewMatrixInverse);
    v_colour = haze_colour * thickness * p3d_Vertex.y * exp(-0.07 * p3d_Vertex.y);
}
