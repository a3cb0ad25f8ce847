// A nozzle's drops and splashes, each as a few beads that face the eye.

#include "effect_vertex.glsl"

uniform mat4 sun_matrix;
uniform float lag;  // Seconds by which the picture is behind the drops' last move.
// Two for each: its position and scale, which is negated if it is weightless; then a drop's velocity and
// seconds on this arc, or a splash's normal and its age, negated.
uniform vec4 drops[2 * SLOTS];

out vec2 corner;
out vec3 position;
out vec3 to_eye;
out vec3 shadow_coord;
flat out vec3 across;
flat out vec3 along;

const vec3 FALL = vec3(0.0, 0.0, -GRAVITY);

// p3d_Vertex is random. detail is the corner, the slot, and which bead it is, from 0 to 1.
void main() {
    vec4 place = drops[2 * int(detail.z)], motion = drops[2 * int(detail.z) + 1];
    vec3 fall = place.w < 0.0 ? vec3(0.0) : FALL, centre, velocity;
    place.w = abs(place.w);
    float radius;
    if (motion.w >= 0.0) {
        float back = lag + detail.w * DROP_SECONDS;
        velocity = motion.xyz - fall * back;
        vec3 stray = p3d_Vertex.xyz * (0.12 * place.w * min(motion.w * 2.0, 1.0) * sign(detail.w));
        centre = place.xyz - (motion.xyz + velocity) * (back * 0.5) + stray;
        radius = (detail.w == 0.0 ? 0.105 : 0.052 + 0.026 * p3d_Vertex.x) * step(back, motion.w);
    } else {
        float age = max(-motion.w - lag, 0.0);
        vec3 way = p3d_Vertex.xyz + 0.6 * sin(place.yzx * 41.0 + detail.w * 20.0);
        vec3 thrown = unit(way - motion.xyz * dot(way, motion.xyz)) * 2.3 + motion.xyz * (1.6 + 1.6 * detail.w);
        velocity = thrown * place.w + FALL * age;
        centre = place.xyz + (thrown * place.w + velocity) * (age * 0.5);
        radius = 0.055 * clamp(1.0 - age / SPLASH_SECONDS, 0.0, 1.0);
    }
    to_eye = local_eye() - centre;
    radius *= place.w * smoothstep(0.3, 1.3, length(to_eye) / place.w);  // A player in the stream can still see.
    vec3 toward = unit(to_eye), sideways = cross(velocity, toward);
    across = unit(sideways + 1e-6);
    along = cross(toward, across);
    corner = detail.xy;
    position = centre + (across * corner.x + along * corner.y * (1.0 + min(length(sideways) * 0.08, 1.0))) * radius;
    shadow_coord = (sun_matrix * vec4(centre, 1.0)).xyz;
    gl_Position = project_biased(position, 0.0);
}
