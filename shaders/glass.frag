// It reads no texture, because it is drawn over pixels that have been paid for already.

in float v_in_front;
in float v_slant;
in vec3 v_normal;
in vec3 v_to_eye;
flat in vec3 v_sheen;
flat in vec3 v_glint;

out vec4 pixel;

float zigzag(float x) {
    return abs(fract(x) * 2.0 - 1.0);
}

void main() {
    vec3 to_eye = normalize(v_to_eye);
    float edge = 1.0 - abs(dot(v_normal, to_eye));
    float fresnel = edge * edge * edge;

    // Slanting bands slide across the pane as the eye moves, as reflections do, so it reads as a wall.
    float along = v_slant + dot(reflect(to_eye, v_normal), vec3(0.5, 0.4, 0.3));
    float bands = smoothstep(0.66, 0.8, zigzag(along)) + 0.8 * smoothstep(0.84, 0.9, zigzag(along + 0.27));

    float cover = 0.2 + 0.08 * bands + 0.5 * fresnel;
    pixel = vec4(mix(v_sheen, v_glint, min(0.75 * bands + 0.5 * fresnel, 1.0)), cover * step(0.0, v_in_front));
}
