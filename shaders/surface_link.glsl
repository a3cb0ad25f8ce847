// What surface.vert hands to surface.frag. Constants come this way too, as flat values: on a software
// rasteriser, fifteen uniform floats in a fragment shader cost as much as a texture read.

LINK vec3 v_position;
LINK vec3 v_normal;
LINK vec3 v_tangent;
LINK vec3 v_bitangent;
LINK vec3 v_to_eye;
LINK vec2 v_uv;
#ifdef BAKED
centroid LINK vec2 v_light_uv;  // A multisampled edge would otherwise read beyond its chart.
#else
LINK vec3 v_ambient;
#endif
#ifdef CORNERS
LINK vec3 v_room_at;
#endif
LINK vec3 v_sun_at;
flat LINK vec2 v_sun_radius;
flat LINK vec3 v_to_sun;
flat LINK vec3 v_sun_colour;
flat LINK vec4 v_tint;
flat LINK vec2 v_finish;  // Roughness and metalness.
flat LINK vec3 v_glow;
