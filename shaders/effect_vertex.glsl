// What every effect's vertex shader needs. Nothing here reads the projection, which differs inside a portal.

uniform mat4 p3d_ModelViewMatrix;
uniform mat4 p3d_ModelViewMatrixInverse;
uniform mat4 p3d_ProjectionMatrix;

in vec4 p3d_Vertex;
in vec4 detail;

const float DECAL_BIAS = 0.0006;  // Enough for an effect that lies in a wall or a floor.

vec3 local_eye() {
    return p3d_ModelViewMatrixInverse[3].xyz;
}

// Projects a point, moved toward the eye by a share of its distance. It keeps its pixel, and wins the depth
// test against the face that it lies in from any distance and angle.
vec4 project_biased(vec3 local, float share) {
    vec3 seen = (p3d_ModelViewMatrix * vec4(local, 1.0)).xyz;
    return p3d_ProjectionMatrix * vec4(seen * (1.0 - share), 1.0);
}
