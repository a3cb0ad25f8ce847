// The sun, or at NIGHT the moon. It is not painted on the sky, for it must line up with the shadows.

uniform sampler2D moon_map;

in vec2 v_uv;  // From -1 to 1.
flat in vec3 v_halo_colour;

out vec4 pixel;

void main() {
    float squared = dot(v_uv, v_uv);
    float halo = max(1.0 - squared, 0.0) / (1.0 + squared * 22.0);
#ifdef NIGHT
    float disc = clamp((0.0196 - squared) * 800.0, 0.0, 1.0);
    pixel = mix(vec4(v_halo_colour, halo * 0.45), texture(moon_map, v_uv / 0.28 + 0.5), disc);
#else
    float disc = 1.0 - smoothstep(0.003, 0.009, squared);
    pixel = vec4(v_halo_colour + disc, min(halo * 1.15, 1.0));
#endif
}
