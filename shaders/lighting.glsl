// The shading model. Colours are linear. A light's colour is what a white matte face shows under it.
// LAMPS is the number of point and spot lights; with BAKED they add only highlights.

struct Surface {
    vec3 position;
    vec3 normal;
    vec3 to_eye;
    vec3 albedo;
    float roughness;
    float metal;
};

// GGX, with the visibility and Fresnel terms folded into one (Kelemen and Szirmay-Kalos).
float highlight(Surface surface, vec3 to_light) {
    vec3 halfway = unit(surface.to_eye + to_light);
    float facing = max(dot(surface.normal, halfway), 0.0);
    float grazing = dot(to_light, halfway);
    float roughness = max(surface.roughness, 0.22);
    float spread = roughness * roughness * roughness * roughness;
    float lobe = facing * facing * (spread - 1.0) + 1.0;
    return spread / (lobe * lobe * max(grazing * grazing, 0.1) * (4.0 * roughness + 2.0));
}

// A procedural environment map for reflections, relative to the ambient light:
// a warm floor, a dark wainscot, a ring of tall windows and a bright roof.
vec3 environment(vec3 ray, float roughness) {
    float round_room = ray.x * ray.y + 0.35 * (ray.x * ray.x - ray.y * ray.y);
    float windows = clamp(round_room * round_room * 9.0 - 0.8, 0.0, 1.0);
    float above = clamp(ray.z * 4.0 + 0.8, 0.0, 1.0);
    float below = clamp(-ray.z * 2.2 - 0.4, 0.0, 1.0);
    float roof = clamp(ray.z * 3.5 - 1.7, 0.0, 1.0);
    float daylight = above * (0.15 + 1.7 * windows) + 1.1 * roof;
    vec3 sharp = vec3(0.30, 0.25, 0.21) + below * vec3(0.55, 0.45, 0.32) + daylight;
    return mix(sharp, vec3(0.9), min(roughness * roughness * 1.6, 1.0));
}

vec3 head_on_reflectance(Surface surface) {
    return mix(vec3(0.02), surface.albedo, surface.metal);
}

// Fresnel reflection at a grazing angle.
float grazing_sheen(float facing, float roughness) {
    float edge = 1.0 - clamp(facing, 0.0, 1.0), gloss = 1.0 - roughness;
    return 0.55 * gloss * gloss * (edge * edge) * (edge * edge);
}

// Ambient light has no direction, so relief is shaded as if it came from above and from the sun.
vec3 ambient_direction(vec3 to_sun) {
    return to_sun * 0.45 + vec3(0.0, 0.0, 0.2);
}

// The colour under ambient light of one.
vec3 shade_ambient(Surface surface) {
#ifdef GLOSS
    vec3 reflectance = head_on_reflectance(surface) + grazing_sheen(dot(surface.normal, surface.to_eye), surface.roughness);
    vec3 mirrored = environment(reflect(-surface.to_eye, surface.normal), surface.roughness);
    return surface.albedo * (1.0 - 0.8 * surface.metal) + reflectance * mirrored * (1.0 - 0.12 * surface.metal);
#else
    return surface.albedo + 0.012;
#endif
}

// The colour under direct light of one. Metal keeps a little diffuse, for the glare of its own surroundings.
vec3 shade_direct(Surface surface, vec3 to_light, float diffuse) {
#ifdef GLOSS
    vec3 reflected = surface.albedo * (diffuse * (1.0 - 0.7 * surface.metal))
        + head_on_reflectance(surface) * highlight(surface, to_light);
#else
    vec3 reflected = surface.albedo * diffuse;
#endif
    return reflected * max(dot(surface.normal, to_light), 0.0);
}

#if LAMPS > 0
// For each lamp: its position; its colour; its axis, scaled so that the cone is one dot product.
uniform vec4 lamps[3 * LAMPS];
#endif

vec3 lamplight(Surface surface) {
    vec3 sum = vec3(0.0);
#if LAMPS > 0
    for (int i = 0; i < LAMPS; i++) {
        vec3 apart = lamps[3 * i].xyz - surface.position;
        float squared = dot(apart, apart);
        vec3 to_light = apart * inversesqrt(squared + 1e-6);
        float falloff = 1.0 / (squared + LAMP_SOFTNESS);
#ifdef CONES
        float cone = clamp(dot(lamps[3 * i + 2], vec4(to_light, 1.0)), 0.0, 1.0);
        falloff *= cone * cone;
#endif
#ifdef BAKED
        sum += lamps[3 * i + 1].rgb * falloff * shade_direct(surface, to_light, 0.0);
#else
        sum += lamps[3 * i + 1].rgb * falloff * shade_direct(surface, to_light, 1.0);
#endif
    }
#endif
    return sum;
}
