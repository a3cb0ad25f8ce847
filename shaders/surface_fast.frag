// A cheaper surface.frag, for faces that no real-time lamp lights. It takes the same defines.
// The maps hold nearly the square root of their colour, and the tone curve takes a square root. So a pixel
// in the shade multiplies its texels just as they are.

#define VARYING in
#include "surface_fast_varyings.glsl"
#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"
#include "level_maps.glsl"

out vec4 pixel;

vec3 ambient_root() {
#ifdef BAKED
    return texture(lightmap, v_light_uv).rgb * sqrt(LIGHTMAP_RANGE);
#else
    return vec3(1.0);  // It is all in v_shade.
#endif
}

#ifdef FINISH_MAP
// A rough face mirrors only a blur of its room, which shows as a sheen at a low angle.
vec3 lit_root(vec3 texel) {
#ifdef TINT
    texel *= v_shade;
#endif
    vec3 detail = finish_at(v_uv);
    vec3 to_eye = unit(v_to_eye);
    float roughness = v_finish.x * detail.z;
    vec3 albedo = texel * texel, ambient = ambient_root();
    float relief = 1.0 + dot(detail.xy, v_to_sky);
    vec3 light = (albedo + grazing_sheen(to_eye.z, roughness)) * ambient * ambient * relief;
#ifdef SUN
    Surface surface = Surface(vec3(0.0), unit(vec3(detail.xy, 1.0)), to_eye, albedo, roughness, v_finish.y);
    light += shade_direct(surface, v_to_sun, 1.0) * v_sun_colour * sun_visibility(v_shadow_coord, v_sun_radius);
#endif
    return sqrt(max(light, 0.0));
}
#else
vec3 lit_root(vec3 texel) {
    vec3 root = ambient_root();
#if defined(TINT) || defined(GLOSS) || !defined(BAKED)
    root *= v_shade;
#endif
#ifdef SUN
    root = sqrt(max(root * root + v_sunlit * sun_visibility(v_shadow_coord, v_sun_radius), 0.0));
#endif
    return texel * root;
}
#endif

void main() {
    vec4 texel = encoded_colour_at(v_uv);
#ifdef TINT
    texel.a *= v_alpha;
#endif
#ifdef COLOUR_MAP
    texel.rgb *= SRGB_TO_ROOT;
#endif
#ifdef BLEND
    pixel = vec4(root_to_display(lit_root(texel.rgb)), texel.a);
#else
    pixel = vec4(root_to_display(lit_root(texel.rgb)), 1.0);
#endif
#ifdef MASK
    if (texel.a < 0.5) discard;  // Last, because a texture cannot be read after it.
#endif
}
