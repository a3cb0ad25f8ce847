// Starts a shaft's map: far where light leaves the opening, and zero outside it or where the inlet is shaded.

uniform sampler2DShadow source_depth;
uniform vec3 outline;  // Half width, half height and corner radius.

in vec2 v_at;
in vec3 v_source_at;

void main() {
    float inside = step(length(max(abs(v_at) - outline.xy + outline.z, 0.0)), outline.z + 1e-5);
    gl_FragDepth = inside * step(0.5, texture(source_depth, v_source_at));
}
