// A cube at infinity. Its model matrix only turns the painted sky to face the level's sun.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;

in vec4 p3d_Vertex;
in vec2 p3d_MultiTexCoord0;

out vec3 v_ray;
out vec2 v_uv;

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * vec4(p3d_Vertex.xyz, 0.0);
    gl_Position.z = gl_Position.w * 0.999999;  // Behind everything, even under an oblique projection.
    v_ray = mat3(p3d_ModelMatrix) * p3d_Vertex.xyz;
    v_uv = p3d_MultiTexCoord0;
}
