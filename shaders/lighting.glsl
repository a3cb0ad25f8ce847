// Light that surfaces and models share. Colours are linear, and what a white matte face would show.
// SOFTNESS is the number of shadow taps; LAMPS the number of point and spot lights.

uniform vec3 sun_direction;  // Toward the sun.
uniform vec3 sun_colour;
uniform vec2 sun_texel;
uniform sampler2DShadow sun_depth;

float sun_visibility(vec3 at) {
#if SOFTNESS == 1
    return texture(sun_depth, at);
#else
    // A sunflower spiral covers a disc evenly with any number of taps.
    float sum = 0.0;
    for (int i = 0; i < SOFTNESS; i++) {
        float turn = float(i) * (SOFTNESS == 4 ? 1.5708 : 2.39996) + 0.46;
        float reach = SOFTNESS == 4 ? 1.0 : sqrt((float(i) + 0.5) / float(SOFTNESS));
        sum += texture(sun_depth, vec3(at.xy + vec2(cos(turn), sin(turn)) * reach * sun_texel, at.z));
    }
    return sum / float(SOFTNESS);
#endif
}

// GGX, with the visibility and Fresnel terms folded into one (Kelemen and Szirmay-Kalos).
float highlight(vec3 normal, vec3 to_eye, vec3 to_light, float roughness) {
    vec3 halfway = normalize(to_eye + to_light);
    float facing = max(dot(normal, halfway), 0.0);
    float grazing = dot(to_light, halfway);
    float spread = roughness * roughness * roughness * roughness;
    float lobe = facing * facing * (spread - 1.0) + 1.0001;
    return spread / (lobe * lobe * max(grazing * grazing, 0.1) * (4.0 * roughness + 2.0));
}

// A stand-in for the room that a shiny thing mirrors, relative to the light that falls on it:
// a warm floor, a dark wainscot, a ring of tall windows and a bright roof.
vec3 surroundings(vec3 ray, float roughness) {
    float round_room = ray.x * ray.y + 0.35 * (ray.x * ray.x - ray.y * ray.y);
    float windows = clamp(round_room * round_room * 9.0 - 0.9, 0.0, 1.0);
    float above = clamp(ray.z * 5.0 + 0.7, 0.0, 1.0);
    float below = clamp(-ray.z * 2.2 - 0.4, 0.0, 1.0);
    float roof = clamp(ray.z * 3.5 - 1.6, 0.0, 1.0);
    vec3 sharp = 0.3 + below * vec3(0.75, 0.62, 0.45)
        + (above * (0.25 + 2.1 * windows) + 1.9 * roof) * vec3(0.97, 1.0, 1.05);
    return mix(sharp, vec3(1.0), min(roughness * roughness * 1.8, 1.0));
}

vec3 reflectance(vec3 head_on, vec3 normal, vec3 to_eye, float roughness) {
    float edge = 1.0 - clamp(dot(normal, to_eye), 0.0, 1.0);
    float gloss = 1.0 - roughness;
    return head_on + max(gloss * gloss - head_on, 0.0) * (edge * edge * edge * edge);
}

#if LAMPS > 0
// For each lamp: its position; its colour; its axis, scaled so that the cone is one multiply-add.
uniform vec4 lamps[3 * LAMPS];

void add_lamps(vec3 at, vec3 normal, vec3 to_eye, float roughness, inout vec3 diffuse, inout vec3 shine) {
    for (int i = 0; i < LAMPS; i++) {
        vec3 apart = lamps[3 * i].xyz - at;
        float squared = dot(apart, apart);
        vec3 to_light = apart * inversesqrt(squared + 1e-6);
        float cone = clamp(dot(lamps[3 * i + 2], vec4(to_light, 1.0)), 0.0, 1.0);
        float falloff = cone * cone * max(dot(normal, to_light), 0.0) / (squared + lamps[3 * i].w);
        vec3 light = lamps[3 * i + 1].rgb * falloff;
        diffuse += light;
#ifdef GLOSS
        shine += light * highlight(normal, to_eye, to_light, max(roughness, 0.3));
#endif
    }
}
#endif

#if CONTACTS > 0
uniform vec4 contacts[CONTACTS];  // Spheres that stand for the nearest bodies: centre and radius.

// How much of the ambient light gets past them. A sphere hides (radius / distance)^2 of it.
float contact_shade(vec3 at, vec3 normal) {
    float open = 1.0;
    for (int i = 0; i < CONTACTS; i++) {
        vec3 apart = contacts[i].xyz - at;
        float nearness = inversesqrt(dot(apart, apart) + 1e-6);
        float size = contacts[i].w * nearness;
        open *= 1.0 - clamp(dot(apart, normal) * nearness * (size * size - 0.05), 0.0, 0.8) * step(0.2236, size);
    }
    return open;
}
#endif
