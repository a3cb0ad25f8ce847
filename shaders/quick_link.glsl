// What quick.vert hands to quick.frag. The linker drops what a variant ignores.

LINK vec2 v_uv;
centroid LINK vec2 v_light_uv;  // A multisampled edge would otherwise read beyond its chart.
centroid LINK vec3 v_sunlit;  // Likewise: beyond the edge it may be negative, and have no root.
LINK vec3 v_shade;  // The square root of all that multiplies the maps, under ambient light.
LINK vec3 v_sun_at;
flat LINK vec2 v_sun_radius;
flat LINK float v_alpha;

// For RELIEF. Directions are along the face's tangent, its bitangent and its normal.
LINK vec3 v_to_eye;
LINK vec3 v_to_sun;
flat LINK vec2 v_to_sky;  // Where ambient light seems to come from.
flat LINK vec3 v_sun_colour;
flat LINK vec2 v_finish;  // Roughness and metalness.
