// Streaks that wind up the node's forward axis, each turned to face the eye.

#include "effect_vertex.glsl"

uniform float now;
uniform vec2 size;  // The wind's radius, and its length.
uniform vec2 strength;  // At its start and its end, from 0 to 1.

out vec3 place;  // x: -1 to 1 across; y: 0 at the tail to 1 at the head; z: how plainly it shows.

const float TWIST = 1.0;  // Radians for each radius that it travels.

// p3d_Vertex is a streak's own angle, delay and radius. detail is across it, along it, and its pace.
void main() {
    float lap = max(size.y + 2.0 * size.x, 9.0 * size.x);
    float head = fract(p3d_Vertex.y + now * size.x * (4.5 + 3.0 * detail.z) / lap) * lap;
    float along = clamp(head - (1.0 - detail.y) * size.x * (1.1 + 0.9 * detail.z), 0.0, size.y);
    float turn = p3d_Vertex.x * 6.2831853 + along / size.x * TWIST;
    vec2 spoke = vec2(cos(turn), sin(turn)) * size.x * (0.45 + 0.5 * sqrt(max(p3d_Vertex.z, 0.0)));
    vec3 point = vec3(spoke.x, along, spoke.y);
    vec3 to_eye = local_eye() - point;
    float range = length(to_eye), fine = 0.05 * size.x, half_width = max(fine, range * 0.004);
    vec3 heading = vec3(-spoke.y * TWIST, size.x, spoke.x * TWIST);
    float left = mix(strength.x, strength.y, along / max(size.y, 1e-3));
    float shown = min(left * 3.0, 1.0) * sqrt(max(fine / half_width, 0.0)) * smoothstep(0.2, 1.0, range / size.x);
    place = vec3(detail.xy, shown);
    gl_Position = project_biased(point + unit(cross(heading, to_eye)) * detail.x * half_width, 0.0);
}
