// What model.vert hands to model.frag. With PER_VERTEX, only the sun's shadow is left for the pixels.

LINK float v_in_front;  // Of the plane that cuts it.
LINK vec3 v_sun_at;
LINK vec3 v_glow;
#ifdef PER_VERTEX
LINK vec3 v_sunlit;
#else
LINK vec3 v_position;
LINK vec3 v_normal;
LINK vec3 v_to_eye;
LINK vec3 v_albedo;
LINK vec2 v_finish;
LINK vec3 v_ambient;
LINK vec3 v_sun_colour;
flat LINK vec3 v_to_sun;
#endif
flat LINK vec2 v_sun_radius;
