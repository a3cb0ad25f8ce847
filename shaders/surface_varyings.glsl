// What surface.vert hands to surface.frag. Constants come this way too, as flat values: on a software
// rasteriser, fifteen uniform floats in a fragment shader cost as much as a texture read.

VARYING vec3 v_position;
VARYING vec3 v_normal;
VARYING vec3 v_tangent;
VARYING vec3 v_bitangent;
VARYING vec3 v_to_eye;
VARYING vec2 v_uv;
#ifdef BAKED
centroid VARYING vec2 v_light_uv;  // A multisampled edge would otherwise read beyond its chart.
#else
VARYING vec3 v_ambient;
#endif
#ifdef OCCLUSION
VARYING vec3 v_occlusion_coord;
#endif
VARYING vec3 v_shadow_coord;
flat VARYING vec2 v_sun_radius;
flat VARYING vec3 v_to_sun;
flat VARYING vec3 v_sun_colour;
flat VARYING vec4 v_tint;
flat VARYING vec2 v_finish;  // Roughness and metalness.
flat VARYING vec3 v_glow;
