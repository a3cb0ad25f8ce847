// The sunlight that a shaft scatters toward the eye, from AIR_TAPS lookups along the ray's way through it.
// Distances along the ray are 0 at the eye and 1 at this face of the box.

uniform sampler2DShadow sun_depth;

in vec3 v_ray;
in vec3 v_view_ray;
#if AIR_TAPS <= 2
in float v_across;
#endif
flat in vec3 v_eye;
flat in vec3 v_to_map;
flat in vec4 v_colour;
#if AIR_TAPS > 1
in float v_past_near;
flat in vec2 v_shape;
#endif

out vec4 pixel;

float light_at(float along) {
    return texture(sun_depth, ((v_eye + v_ray * along) * v_to_map).xzy + vec3(0.5, 0.5, 1e-4));
}

// Where in its step a lookup falls. At one place for all pixels, a thin shadow could blank the whole shaft.
float jitter() {
#if AIR_TAPS > 2
    return fract(dot(gl_FragCoord.xy, vec2(0.75488, 0.56984)));
#else
    // So few would be grainy. This changes only across the shaft, so its steps pass for rays.
    float wave = abs(fract(v_across * 2.3) - 0.5);
    return AIR_TAPS == 1 ? 0.2 + 1.2 * wave : 2.0 * wave;
#endif
}

void main() {
    float metres = length(v_view_ray), density = v_colour.a;
    // Seen end on, it would be a blinding fog, and too long for a few lookups.
    float longest = 3.0 / ((density + 0.2) * metres);

#if AIR_TAPS == 1
    vec3 to_far_sides = vec3(1.0, 0.5, 1.0) + (vec3(0.0, 0.5, 0.0) - v_eye) * sign(v_ray);
    vec3 last = to_far_sides / (abs(v_ray) + 1e-12);
    float span = clamp(min(min(last.x, last.y), last.z) - 1.0, 0.0, longest);
    float glow = light_at(1.0 + jitter() * span) * span * metres * density;
    float thinning = min(0.6 * metres, 1.0);
#else
    vec3 pace = 1.0 / (v_ray + vec3(equal(v_ray, vec3(0.0))) * 1e-9);
    vec3 one = (vec3(-1.0, 0.0, -1.0) - v_eye) * pace, other = (1.0 - v_eye) * pace;
    vec3 first = min(one, other), last = max(one, other);
    float enter = max(max(first.x, first.y), first.z), leave = min(min(last.x, last.y), last.z);
    float near = 1.0 / (1.0 + max(v_past_near, 0.0));
    float wanted = 1.0 - v_shape.y * step(near, enter);  // A far face only stands in for a near one.

    float squared = 1.0 / max(dot(v_ray.xz, v_ray.xz), 1e-12);
    float middle = -dot(v_eye.xz, v_ray.xz) * squared;
    vec2 nearest = v_eye.xz + v_ray.xz * middle;
    float half_chord = sqrt(max((v_shape.x - dot(nearest, nearest)) * squared, 0.0));
    enter = max(max(enter, near), middle - half_chord);
    float span = clamp(min(leave, middle + half_chord) - enter, 0.0, longest);

    float lit = 0.0, offset = jitter();
    for (int tap = 0; tap < AIR_TAPS; tap++) {
        lit += light_at(enter + span * (float(tap) + offset) / float(AIR_TAPS));
    }
    vec3 waves = abs(fract(nearest * mat3x2(1.3, 0.9, -2.3, 1.7, 0.8, -4.1)) - 0.5);
    float dust = 0.5 + dot(waves, vec3(0.9, 0.7, 0.5));
    float glow = lit / float(AIR_TAPS) * span * metres * density * dust * wanted;
    float thinning = min(0.35 + 0.3 * enter * metres, 1.0);
#endif
    // It thins near the eye, so that someone who walks into it can still see.
    pixel = vec4(v_colour.rgb, 0.8) * (thinning * glow / (1.0 + 1.7 * glow));
}
