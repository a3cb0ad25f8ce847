// Glass, in the level and in models. It reads no texture, because it is drawn over other pixels.

#include "tone.glsl"

uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 probe;
uniform vec4 cut_plane;
uniform vec4 tint;

in vec3 v_position;
in vec3 v_normal;

out vec4 pixel;

float ramp(float x) {
    return abs(fract(x) * 2.0 - 1.0);
}

void main() {
    if (dot(cut_plane, vec4(v_position, 1.0)) < 0.0) discard;

    vec3 normal = normalize(v_normal);
    vec3 to_eye = normalize(p3d_ViewMatrixInverse[3].xyz - v_position);
    float edge = 1.0 - abs(dot(normal, to_eye));
    float fresnel = edge * edge * edge;

    // Slanting bands slide across the pane as the eye moves, as reflections do, so it reads as a wall.
    float along = dot(v_position, vec3(0.17, 0.13, 0.15)) + dot(reflect(to_eye, normal), vec3(0.5, 0.4, 0.3));
    float bands = smoothstep(0.62, 0.9, ramp(along)) + 0.6 * smoothstep(0.8, 0.92, ramp(along * 2.0 + 0.35));

    vec3 sheen = tint.rgb * tint.rgb * (probe[3].rgb + 0.08) * (1.3 + bands + 1.5 * fresnel);
    pixel = vec4(to_display(sheen), min(0.13 + 0.07 * bands + 0.55 * fresnel, 0.8));
}
