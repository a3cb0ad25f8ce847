// The level's static triangles. Each batch is compiled with only the parts that it needs:
//   BAKED   has a lightmap           SUN     faces the sun         GLOSS   highlights and reflections
//   RELIEF  has a finish map         BLEND   sees through          MASK    has holes
//   GLOW_MAP  glows by a map, not by its colour

#include "tone.glsl"
#include "lighting.glsl"

uniform mat4 p3d_ViewMatrixInverse;
uniform sampler2D colour_map;
uniform sampler2D finish_map;  // The normal's X and Y, and a factor of roughness.
uniform sampler2D glow_map;
uniform sampler2D lightmap;
uniform vec4 tint;
uniform vec2 finish;  // Roughness and metalness.
uniform vec3 glow;
uniform float lightmap_scale;
uniform vec3 least_light;
uniform mat4 probe;

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;
#ifdef BAKED
in vec2 v_light_uv;
#endif
#ifdef RELIEF
in vec3 v_tangent;
in vec3 v_bitangent;
#endif
#ifdef SUN
in vec3 v_sun;
#endif

out vec4 pixel;

void main() {
    vec4 texel = texture(colour_map, v_uv, SHARPEN);
    vec3 albedo = from_srgb(texel.rgb) * tint.rgb;
    float alpha = texel.a * tint.a;
#ifdef MASK
    if (alpha < 0.5) discard;
#endif

    vec3 face = gl_FrontFacing ? v_normal : -v_normal;
    vec3 normal = face;
    float roughness = finish.x;
#ifdef RELIEF
    vec3 detail = texture(finish_map, v_uv, SHARPEN).rgb;
    vec2 slope = detail.xy * 2.0 - 256.0 / 255.0;
    normal += v_tangent * slope.x + v_bitangent * slope.y;
    roughness *= detail.z;
#endif
#if defined(RELIEF) || defined(GLOSS)
    normal = normalize(normal);
#endif

#ifdef BAKED
    vec3 ambient = from_srgb(texture(lightmap, v_light_uv).rgb) * lightmap_scale + least_light;
#ifdef RELIEF
    // The bake has no direction, so relief is shaded as if its light came from above and from the sun.
    ambient *= 1.0 + dot(normal - face, sun_direction * 0.6 + vec3(0.0, 0.0, 0.35));
#endif
#else
    vec3 ambient = (probe * vec4(normal, 1.0)).rgb;
#endif
#if CONTACTS > 0
    ambient *= contact_shade(v_position, face);
#endif

    vec3 to_eye = normalize(p3d_ViewMatrixInverse[3].xyz - v_position);
    vec3 direct = vec3(0.0);
    vec3 shine = vec3(0.0);
#if LAMPS > 0
    add_lamps(v_position, normal, to_eye, roughness, direct, shine);
#ifdef BAKED
    direct = vec3(0.0);
#endif
#endif
#ifdef SUN
    vec3 sun = sun_colour * (max(dot(normal, sun_direction), 0.0) * sun_visibility(v_sun));
    direct += sun;
#ifdef GLOSS
    shine += sun * highlight(normal, to_eye, sun_direction, max(roughness, 0.2));
#endif
#endif

#ifdef GLOSS
    vec3 head_on = mix(vec3(0.04), albedo, finish.y);
    vec3 mirrored = (ambient + 0.3 * direct) * surroundings(reflect(-to_eye, normal), roughness);
    vec3 colour = albedo * (1.0 - finish.y) * (ambient + direct)
        + head_on * shine + reflectance(head_on, normal, to_eye, roughness) * mirrored;
#else
    vec3 colour = (albedo + 0.025) * (ambient + direct);
#endif
#ifdef GLOW_MAP
    colour += glow * from_srgb(texture(glow_map, v_uv).rgb);
#else
    colour += glow * albedo;
#endif

#ifdef BLEND
    pixel = vec4(to_display(colour), alpha);
#else
    pixel = vec4(to_display(colour), 1.0);
#endif
}
