// What model.vert hands to model.frag. With PER_VERTEX, only the sun's shadow is left for the pixels.

LINK float v_in_front;  // Of the plane that cuts it.
LINK vec3 v_sun_at;
centroid LINK vec3 v_glow;
#ifdef PER_VERTEX
centroid LINK vec3 v_sunlit;
#else
LINK vec3 v_position;
LINK vec3 v_normal;
LINK vec3 v_to_eye;
centroid LINK vec3 v_albedo;
centroid LINK vec2 v_finish;
centroid LINK vec3 v_ambient;
centroid LINK vec3 v_sun_colour;
flat LINK vec3 v_to_sun;
#endif
flat LINK vec2 v_sun_radius;
