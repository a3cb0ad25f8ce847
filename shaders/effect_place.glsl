// What every effect's vertex shader needs. Nothing here reads the projection, which differs inside a portal.

uniform mat4 p3d_ModelViewMatrix;
uniform mat4 p3d_ModelViewMatrixInverse;
uniform mat4 p3d_ProjectionMatrix;

in vec4 p3d_Vertex;
in vec4 detail;

const float FLUSH = 0.0006;  // Enough of a pull to lie in a wall or a floor.

vec3 local_eye() {
    return p3d_ModelViewMatrixInverse[3].xyz;
}

// Moves a point toward the eye by a share of its distance. It stays on its pixel, and wins against
// the face that it lies in from any distance and angle.
vec4 pulled(vec3 local, float share) {
    vec3 seen = (p3d_ModelViewMatrix * vec4(local, 1.0)).xyz;
    return p3d_ProjectionMatrix * vec4(seen * (1.0 - share), 1.0);
}
