// surface.frag's picture for less work, where no live lamp shines. It takes the same defines.
// The maps hold nearly the square root of their colour, and the tone curve takes a square root. So a pixel
// in the shade multiplies its texels just as they are.

#define LINK in
#include "quick_link.glsl"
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

#ifdef RELIEF
// A rough face mirrors only a blur of its room, which shows as a sheen at a low angle.
vec3 lit_root(vec3 paint) {
#ifdef TINT
    paint *= v_shade;
#endif
    vec3 detail = finish_at(v_uv);
    vec3 to_eye = unit(v_to_eye);
    float roughness = v_finish.x * detail.z;
    vec3 albedo = paint * paint, ambient = ambient_root();
    float relief = 1.0 + dot(detail.xy, v_to_sky);
    vec3 light = (albedo + grazing_sheen(to_eye.z, roughness)) * ambient * ambient * relief;
#ifdef SUN
    Spot spot = Spot(vec3(0.0), unit(vec3(detail.xy, 1.0)), to_eye, albedo, roughness, v_finish.y);
    light += answer_direct(spot, v_to_sun, 1.0) * v_sun_colour * sun_visibility(v_sun_at, v_sun_radius);
#endif
    return sqrt(max(light, 0.0));
}
#else
vec3 lit_root(vec3 paint) {
    vec3 root = ambient_root();
#if defined(TINT) || defined(GLOSS) || !defined(BAKED)
    root *= v_shade;
#endif
#ifdef SUN
    root = sqrt(max(root * root + v_sunlit * sun_visibility(v_sun_at, v_sun_radius), 0.0));
#endif
    return paint * root;
}
#endif

void main() {
    vec4 paint = encoded_colour_at(v_uv);
#ifdef TINT
    paint.a *= v_alpha;
#endif
#ifdef COLOUR_MAP
    paint.rgb *= SRGB_TO_ROOT;
#endif
#ifdef BLEND
    pixel = vec4(root_to_display(lit_root(paint.rgb)), paint.a);
#else
    pixel = vec4(root_to_display(lit_root(paint.rgb)), 1.0);
#endif
#ifdef MASK
    if (paint.a < 0.5) discard;  // Last, because a texture cannot be read after it.
#endif
}
