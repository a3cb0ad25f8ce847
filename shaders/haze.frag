// The sunlight that one slab of air scatters toward the eye.

uniform sampler2DShadow sun_depth;

in vec3 v_slope;
in vec3 v_shadow_coord;
in vec3 v_sun_step;
flat in vec3 v_to_sun;
flat in vec3 v_colour;

out vec4 pixel;

void main() {
    // Scattered taps hide the slabs. The pattern goes by direction, so it is the same inside a portal.
    float jitter = fract(dot(v_slope.xy, vec2(388.0, 293.0)));
    float lit = 0.0;
    for (int tap = 0; tap < 3; tap++) {
        lit += texture(sun_depth, v_shadow_coord + v_sun_step * (float(tap) + jitter) / 3.0) / 3.0;
    }
    float toward = dot(unit(v_slope), v_to_sun) * 0.5 + 0.5;
    pixel = vec4(v_colour * lit * (0.8 + 0.5 * toward * toward), 0.0);
}
