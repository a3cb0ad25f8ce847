// Glass is all overdraw, so it reads no texture.

in float v_clip_distance;
in float v_slant;
in vec3 v_to_eye;
in vec2 v_seen;
flat in vec3 v_sheen;
flat in vec3 v_glint;

out vec4 pixel;

// Two triangle waves at once.
vec2 zigzag(vec2 x) {
    return abs(fract(x) - 0.5);
}

void main() {
    vec2 seen = v_seen * inverse_length(v_to_eye);
    float edge = 1.0 - abs(seen.x);
    float fresnel = 0.5 * edge * edge * edge;

    // Slanting bands slide across the pane as the eye moves, as reflections do, so it reads as a wall.
    vec2 both = zigzag(v_slant + seen.y + vec2(0.0, 0.27)) * vec2(16.0, 36.0) - vec2(5.35, 15.2);
    float bands = dot(clamp(both, 0.0, 1.0), vec2(1.0, 0.8));

    float cover = 0.2 + 0.08 * bands + fresnel;
    pixel = vec4(v_sheen + v_glint * min(0.75 * bands + fresnel, 1.0), v_clip_distance < 0.0 ? 0.0 : cover);
}
