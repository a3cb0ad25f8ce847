in vec2 v_at;
flat in float v_darkness;

out vec4 pixel;

void main() {
    float within = max(1.0 - dot(v_at, v_at), 0.0);
    pixel = vec4(0.02, 0.015, 0.03, v_darkness * within * within * within);
}
