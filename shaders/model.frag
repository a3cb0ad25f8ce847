#define VARYING in
#include "model_varyings.glsl"
#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"

out vec4 pixel;

void main() {
    vec3 colour = v_glow;
#ifdef PER_VERTEX
    vec3 sunlit = v_sunlit;
#else
    Surface surface = Surface(v_position, unit(v_normal), unit(v_to_eye), v_albedo, v_finish.x, v_finish.y);
    vec3 sunlit = shade_direct(surface, v_to_sun, 1.0) * v_sun_colour;
    colour += shade_ambient(surface) * v_ambient;
#ifdef PIXEL_LAMPS
    colour += lamplight(surface);
#endif
#endif
    pixel = vec4(to_display(colour + sunlit * sun_visibility(v_shadow_coord, v_sun_radius)), 1.0);
    if (v_clip_distance < 0.0) discard;  // Last, because a texture cannot be read after it.
}
