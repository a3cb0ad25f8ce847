// Effects write display colour, premultiplied: alpha is how much of the background they hide. Light that
// only added would vanish against sunlit plaster, so each also covers a little of it with its own colour.

#include "tone.glsl"

uniform sampler2D clouds;  // Tiling noise: two broad channels, then two fine ones.
uniform float now;

out vec4 frag_colour;

const float TAU = 6.2831853;

// From a deep shade of `colour` at heat 0, through the colour itself at 1, to nearly white at 3.
vec3 heat_colour(vec3 colour, float heat) {
    float over = max(heat - 1.0, 0.0);
    vec3 hue = colour * mix(colour * colour, vec3(1.0), min(heat, 1.0));
    return to_display(hue * (0.6 + heat) + over * over * 0.4);
}

// How much of a pixel a line covers, so that thin ones fade with distance and do not sparkle.
float line(float away, float half_width, float pixel) {
    float reach = half_width + pixel * 0.7;
    return clamp((reach - abs(away)) / (pixel * 1.4), 0.0, min(1.0, 1.5 * half_width / pixel));
}

float falloff(float away, float reach) {
    float left = max(1.0 - abs(away) / reach, 0.0);
    return left * left;
}

float rounded_distance(vec2 point, vec2 half_size, float corner) {
    vec2 past = abs(point) - half_size + corner;
    return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - corner;
}
