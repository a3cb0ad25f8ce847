// What quick.vert hands to quick.frag. A variant declares only what it writes.

LINK vec2 v_uv;
#ifdef BAKED
centroid LINK vec2 v_light_uv;  // A multisampled edge would otherwise read beyond its chart.
#endif
LINK vec3 v_shade;  // The square root of all that multiplies the maps, under ambient light.
LINK vec3 v_sun_at;
flat LINK vec2 v_sun_radius;
flat LINK float v_alpha;

#ifdef RELIEF
// Directions are along the face's tangent, its bitangent and its normal.
LINK vec3 v_to_eye;
LINK vec3 v_to_sun;
flat LINK vec2 v_to_sky;  // Where ambient light seems to come from.
flat LINK vec3 v_sun_colour;
flat LINK vec2 v_finish;  // Roughness and metalness.
#else
centroid LINK vec3 v_sunlit;  // Beyond a multisampled edge it may be negative.
#endif
