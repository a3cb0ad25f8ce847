// The level's static triangles. The linker drops what a variant ignores.

#define VARYING out
#include "surface_varyings.glsl"
#include "level_vertex.glsl"

#ifdef OCCLUSION
uniform mat4 occlusion_map_matrix;
#endif
uniform vec3 glow;

void main() {
    gl_Position = clip_position();
    vec3 normal = facing_normal();
    v_position = world_position();
    v_to_eye = towards_eye();
    v_normal = normal;
    v_tangent = world_direction(along.xyz);
    v_bitangent = bitangent();
    v_uv = uv;
#ifdef BAKED
    v_light_uv = lightuv;
#else
    v_ambient = unbaked_ambient(normal);
#endif
#ifdef OCCLUSION
    v_occlusion_coord = (occlusion_map_matrix * vec4(world_position() + normal * 0.6, 1.0)).xyz;
#endif
    v_shadow_coord = shadow_coord(normal);
    v_sun_radius = sun_radius;
    v_to_sun = sun_direction;
    v_sun_colour = sun_colour;
    v_tint = tint;
    v_finish = finish;
    v_glow = glow;
}
