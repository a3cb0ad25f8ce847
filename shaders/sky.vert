// A cube at infinity. Its model matrix only turns the painted sky to face the level's sun.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform vec3 sun_direction;
uniform vec3 disc_colour;

in vec4 p3d_Vertex;
in vec2 p3d_MultiTexCoord0;

out vec3 v_ray;
out vec3 v_sun_ray;  // The same ray, with Z toward the sun.
out vec2 v_uv;
flat out vec3 v_disc_colour;

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * vec4(p3d_Vertex.xyz, 0.0);
    gl_Position.z = gl_Position.w * 0.999999;  // Behind everything, even under an oblique projection.
    v_ray = mat3(p3d_ModelMatrix) * p3d_Vertex.xyz;
    vec3 across = normalize(cross(sun_direction, vec3(0.001, 0.0, 1.0)));
    v_sun_ray = v_ray * mat3(across, cross(sun_direction, across), sun_direction);
    v_uv = p3d_MultiTexCoord0;
    v_disc_colour = disc_colour;
}
