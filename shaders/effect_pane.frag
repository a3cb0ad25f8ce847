// What fills an arch or a frame. Shut, it is a deep night sky. Open, it is a bright, rippling glimpse of
// what lies beyond.

#include "effect_common.glsl"

#ifdef OPENS
uniform float open;
uniform sampler2D beyond;
#endif

in vec4 place;  // xy: metres from the centre; z: 0 at the centre, 1 at the outline.
in vec3 to_eye;

void main() {
    // Where the line of sight would be, a little way behind the surface.
    vec2 slant = -to_eye.xz / (abs(to_eye.y) + 0.5 * length(to_eye));
    vec2 deep = place.xy + slant * 2.5;
    vec4 cloud = texture(clouds, deep * 0.07 + vec2(0.0, -now * 0.008));
    vec2 cell = floor(deep * 6.0);
    vec3 chance = fract(sin(dot(cell, vec2(12.99, 78.23)) + vec3(0.0, 1.0, 2.0)) * 437.585);
    float star = falloff(length(deep * 6.0 - cell - 0.2 - 0.6 * chance.xy), 0.02 + 0.13 * chance.z * chance.z);
    float edge = place.z * place.z;
    edge *= edge * edge;
    vec3 night = to_display(vec3(0.006, 0.008, 0.03) * (0.2 + 2.5 * cloud.r * cloud.b + edge) + star * chance.z);
#ifdef OPENS
    float ripple = sin(length(place.xy) * 13.0 - now * 2.2 + cloud.r * 5.0);
    vec2 spot = deep / vec2(9.6, 5.4) + 0.5 + ripple * (0.0012 + 0.008 * edge);
    vec3 glimpse = texture(beyond, spot).rgb;
    float mist = min(0.06 + edge * (0.7 + 0.5 * cloud.b + 0.1 * ripple) + star * 0.8, 1.0);
    vec3 day = mix(glimpse * (1.08 + 0.16 * cloud.b), heat_colour(vec3(1.0, 0.55, 0.1), 1.0 + 1.4 * edge * edge), mist);
    night = mix(night, day, clamp((open * 1.3 - place.z) * 3.4, 0.0, 1.0));
#endif
    frag_colour = vec4(night, 1.0);
}
