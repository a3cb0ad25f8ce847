// A box round a shaft. Its near faces are drawn, and its far ones if the near plane may cut those away.
// With one tap the far ones never are, since from inside they would fill the screen.

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelViewMatrix;
uniform mat4 p3d_ModelViewMatrixInverse;
uniform mat4 p3d_ProjectionMatrix;
uniform mat4 box_to_map;
uniform vec3 air_colour;
uniform vec2 air;  // Brightness for each metre, and the squared radius that rounds the box's corners.

in vec4 p3d_Vertex;
in vec2 p3d_MultiTexCoord0;  // The axis that its face looks along, and which way.

out vec3 v_ray;  // From the eye, in the box's space.
out vec3 v_view_ray;  // The same in metres.
#if AIR_TAPS <= 2
out float v_across;  // How far the ray passes from the shaft's axis, nearly.
#endif
flat out vec3 v_eye;
flat out vec3 v_to_map;
flat out vec4 v_colour;  // And the brightness.
#if AIR_TAPS > 1
out float v_past_near;  // In front of the near plane, over how far the eye is behind that.
flat out vec2 v_shape;  // The squared radius, and whether this is a far face.
#endif

const float NEAR = 0.12;  // A near plane that is farther than this from the eye is a portal's.

void main() {
    vec3 eye = p3d_ModelViewMatrixInverse[3].xyz;
    v_ray = p3d_Vertex.xyz - eye;
    v_view_ray = (p3d_ModelViewMatrix * p3d_Vertex).xyz;
#if AIR_TAPS <= 2
    v_across = (eye.x * p3d_Vertex.z - eye.z * p3d_Vertex.x) / max(length(eye.xz), 1.0);
#endif
    v_eye = eye;
    v_to_map = vec3(box_to_map[0].x, box_to_map[1].z, box_to_map[2].y);
    v_colour = vec4(air_colour, air.x);
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    bool far = v_ray[int(p3d_MultiTexCoord0.x)] * p3d_MultiTexCoord0.y > 0.0;
    bool hidden = far;

#if AIR_TAPS > 1
    mat4 rows = transpose(p3d_ProjectionMatrix);
    vec4 near_plane = rows[2] + rows[3];
    v_past_near = dot(near_plane, vec4(v_view_ray, 1.0)) / max(-near_plane.w, 1e-9);
    v_shape = vec2(air.y, far ? 1.0 : 0.0);

    mat3 slopes = transpose(mat3(p3d_ModelViewMatrixInverse));
    vec3 margin = 2.0 * NEAR * vec3(length(slopes[0]), length(slopes[1]), length(slopes[2]));
    bool inside = all(lessThan(abs(eye - vec3(0.0, 0.5, 0.0)), vec3(1.0, 0.5, 1.0) + margin));
    hidden = far && !inside && -near_plane.w < NEAR * length(near_plane.xyz);
    // From inside, the air is in front of everything, though the far faces may be behind the floor.
    gl_Position.z = far && inside ? -0.999 * gl_Position.w : gl_Position.z;
#endif
    gl_Position = hidden ? vec4(2.0, 2.0, 2.0, 1.0) : gl_Position;
}
