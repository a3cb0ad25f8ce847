// The painted sky. At NIGHT it has stars, which are too sharp to paint.

uniform sampler2D sky_map;

in vec3 v_ray;
in vec2 v_uv;

out vec4 pixel;

#ifdef NIGHT
// One star, at a random place, in some of the cells of a grid.
float stars(vec3 ray) {
    vec3 cell = floor(ray * 70.0);
    vec3 random = fract(cell * vec3(0.1031, 0.1030, 0.0973));
    random += dot(random, random.yxz + 33.33);
    random = fract((random.xxy + random.yxx) * random.zyx);
    vec3 apart = ray * 70.0 - cell - 0.2 - 0.6 * random;
    float bright = fract(random.x * 17.0 + random.y * 5.0);
    return max(1.0 - dot(apart, apart) * 28.0, 0.0) * (0.12 + bright * bright * bright * bright);
}
#endif

void main() {
    vec3 colour = texture(sky_map, v_uv).rgb;
#ifdef NIGHT
    vec3 ray = unit(v_ray);
    float clear = clamp((0.3 - colour.g) * 7.0, 0.0, 1.0) * clamp(ray.z * 8.0 - 1.0, 0.0, 1.0);
    colour += stars(ray) * clear * vec3(0.9, 0.92, 1.0);
#endif
    pixel = vec4(colour, 1.0);
}
