// What model.vert hands to model.frag. With PER_VERTEX, only the sun's shadow is left for the pixels.

VARYING float v_clip_distance;  // Of the plane that cuts it.
VARYING vec3 v_shadow_coord;
centroid VARYING vec3 v_glow;
#ifdef PER_VERTEX
centroid VARYING vec3 v_sunlit;
#else
VARYING vec3 v_position;
VARYING vec3 v_normal;
VARYING vec3 v_to_eye;
centroid VARYING vec3 v_albedo;
centroid VARYING vec2 v_finish;
centroid VARYING vec3 v_ambient;
centroid VARYING vec3 v_sun_colour;
flat VARYING vec3 v_to_sun;
#endif
flat VARYING vec2 v_sun_radius;
