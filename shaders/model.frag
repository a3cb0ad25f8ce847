#define LINK in
#include "model_link.glsl"
#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"

out vec4 pixel;

void main() {
    vec3 colour = v_glow;
#ifdef PER_VERTEX
    vec3 sunlit = v_sunlit;
#else
    Spot spot = Spot(v_position, unit(v_normal), unit(v_to_eye), v_albedo, v_finish.x, v_finish.y);
    vec3 sunlit = answer_direct(spot, v_to_sun, 1.0) * v_sun_colour;
    colour += answer_ambient(spot) * v_ambient;
#ifdef PIXEL_LAMPS
    colour += lamplight(spot);
#endif
#endif
    pixel = vec4(to_display(colour + sunlit * sun_visibility(v_sun_at, v_sun_radius)), 1.0);
    if (v_in_front < 0.0) discard;  // Last, because a texture cannot be read after it.
}
