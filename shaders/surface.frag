// The level's static triangles. Each batch is compiled with only the parts that it needs:
//   COLOUR_MAP, TINT   where its colour comes from       BAKED      it has a lightmap
//   FINISH_MAP   it has normals and roughness            OCCLUSION  unbaked, but darker in corners
//   GLOSS    highlights and reflections                  SUN        it faces the sun
//   BLEND, MASK   it is seen through, or has holes       GLOW       it has a map of its own light
//   SHARPEN  it reads a finer mipmap, for want of an anisotropic filter

#define VARYING in
#include "surface_varyings.glsl"
#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"
#include "level_maps.glsl"

#ifdef GLOW
uniform sampler2D glow_map;
#endif
#ifdef OCCLUSION
uniform sampler3D occlusion_map;  // How much wall is near, for walls across each axis.
#endif

out vec4 pixel;

vec4 base_colour() {
    vec4 colour = encoded_colour_at(v_uv);
#ifdef COLOUR_MAP
    colour.rgb = from_srgb(colour.rgb);
#endif
#ifdef TINT
    colour *= v_tint;
#endif
    return colour;
}

vec3 ambient_light() {
#if defined(BAKED)
    vec3 root = texture(lightmap, v_light_uv).rgb;
    return root * root * LIGHTMAP_RANGE;
#elif defined(OCCLUSION)
    // A wall does not shade itself, so only those at an angle to it count.
    float shade = dot(texture(occlusion_map, v_occlusion_coord).rgb, 1.0 - v_normal * v_normal);
    return v_ambient * 1.12 / (1.0 + shade * vec3(0.8, 0.9, 0.96));
#else
    return v_ambient;
#endif
}

vec3 lit(vec3 albedo) {
    Surface surface = Surface(v_position, v_normal, unit(v_to_eye), albedo, v_finish.x, v_finish.y);
    vec3 ambient = ambient_light();
#ifdef FINISH_MAP
    vec3 detail = finish_at(v_uv);
    vec3 lean = v_tangent * detail.x + v_bitangent * detail.y;
    surface.normal += lean;
    surface.roughness *= detail.z;
    ambient *= 1.0 + dot(lean, ambient_direction(v_to_sun));
#endif
    surface.normal = unit(surface.normal);
    vec3 colour = shade_ambient(surface) * ambient + lamplight(surface);
#ifdef SUN
    colour += shade_direct(surface, v_to_sun, 1.0) * v_sun_colour * sun_visibility(v_shadow_coord, v_sun_radius);
#endif
    return colour;
}

void main() {
    vec4 base = base_colour();
    vec3 colour = lit(base.rgb);
#ifdef GLOW
    colour += v_glow * from_srgb(texture(glow_map, v_uv).rgb);
#endif
#ifdef BLEND
    pixel = vec4(to_display(colour), base.a);
#else
    pixel = vec4(to_display(colour), 1.0);
#endif
#ifdef MASK
    if (base.a < 0.5) discard;  // Last, because a texture cannot be read after it.
#endif
}
