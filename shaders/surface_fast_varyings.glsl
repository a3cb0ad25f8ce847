// What surface_fast.vert hands to surface_fast.frag. A variant declares only what it writes.

VARYING vec2 v_uv;
#ifdef BAKED
centroid VARYING vec2 v_light_uv;  // A multisampled edge would otherwise read beyond its chart.
#endif
VARYING vec3 v_shade;  // The square root of all that multiplies the maps, under ambient light.
VARYING vec3 v_shadow_coord;
flat VARYING vec2 v_sun_radius;
flat VARYING float v_alpha;

#ifdef FINISH_MAP
// Directions are along the face's tangent, its bitangent and its normal.
VARYING vec3 v_to_eye;
VARYING vec3 v_to_sun;
flat VARYING vec2 v_to_sky;  // Where ambient light seems to come from.
flat VARYING vec3 v_sun_colour;
flat VARYING vec2 v_finish;  // Roughness and metalness.
#else
centroid VARYING vec3 v_sunlit;  // Beyond a multisampled edge it may be negative.
#endif
