// The level's triangles that no real-time lamp lights. All that varies slowly is worked out here.

#define VARYING out
#include "surface_fast_varyings.glsl"
#include "lighting.glsl"
#include "level_vertex.glsl"

void main() {
    gl_Position = clip_position();
    vec3 to_eye = towards_eye(), normal = facing_normal();
    v_uv = uv;
#ifdef BAKED
    v_light_uv = lightuv;
#endif
    v_shadow_coord = shadow_coord(normal);
    v_sun_radius = sun_radius;
    v_alpha = tint.a;

#ifdef TINT
    vec3 albedo = tint.rgb;
#else
    vec3 albedo = vec3(1.0);
#endif
#ifdef FINISH_MAP
    mat3 axes = mat3(world_direction(along.xyz), bitangent(), normal);
    v_to_eye = to_eye * axes;
    v_to_sun = sun_direction * axes;
    v_to_sky = (ambient_direction(sun_direction) * axes).xy;
    v_sun_colour = sun_colour;
    v_finish = finish;
    v_shade = sqrt(max(albedo, 0.0));
#else
    Surface surface = Surface(world_position(), normal, unit(to_eye), albedo, finish.x, finish.y);
    vec3 shade = shade_ambient(surface);
#ifndef BAKED
    shade *= unbaked_ambient(normal);
#endif
    v_shade = sqrt(max(shade, 0.0));
    v_sunlit = shade_direct(surface, sun_direction, 1.0) * sun_colour;
#endif
}
