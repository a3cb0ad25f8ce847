// The level's triangles that no live lamp lights. All that varies slowly is worked out here.

#define LINK out
#include "quick_link.glsl"
#include "lighting.glsl"
#include "level_vertex.glsl"

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    vec3 to_eye = towards_eye(), normal = seen_normal();
    v_uv = uv;
#ifdef BAKED
    v_light_uv = lightuv;
#endif
    v_sun_at = place_on_sun_map(normal);
    v_sun_radius = sun_radius;
    v_alpha = tint.a;

#ifdef TINT
    vec3 albedo = tint.rgb;
#else
    vec3 albedo = vec3(1.0);
#endif
#ifdef RELIEF
    mat3 axes = mat3(along.xyz, bitangent(), normal);
    v_to_eye = to_eye * axes;
    v_to_sun = sun_direction * axes;
    v_to_sky = (ambient_way(sun_direction) * axes).xy;
    v_sun_colour = sun_colour;
    v_finish = finish;
    v_shade = sqrt(max(albedo, 0.0));
#else
    Spot spot = Spot(p3d_Vertex.xyz, normal, unit(to_eye), albedo, finish.x, finish.y);
    vec3 shade = answer_ambient(spot);
#ifndef BAKED
    shade *= unbaked_ambient(normal);
#endif
    v_shade = sqrt(max(shade, 0.0));
    v_sunlit = answer_direct(spot, sun_direction, 1.0) * sun_colour;
#endif
}
