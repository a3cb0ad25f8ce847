// Things at infinity: the painted cube, and the quad that holds the sun or the moon.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform vec3 halo_colour;

in vec4 p3d_Vertex;
in vec2 p3d_MultiTexCoord0;

out vec3 v_ray;
out vec2 v_uv;
flat out vec3 v_halo_colour;

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * vec4(p3d_Vertex.xyz, 0.0);
    gl_Position.z = gl_Position.w * 0.999999;  // Behind everything, even under an oblique projection.
    v_ray = p3d_Vertex.xyz;
    v_uv = p3d_MultiTexCoord0;
    v_halo_colour = halo_colour;
}
