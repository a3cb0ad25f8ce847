// A comet's head: a white-hot core in a licking corona, with a four-pointed glint.

#include "effect_common.glsl"

uniform vec3 colour;

in vec2 place;

void main() {
    float away = length(place);
    float flame = texture(clouds, unit(vec3(place, 0.0)).xy * 0.16 + vec2(now * 0.21, away * 0.1 - now * 0.3)).b;
    float core = 1.0 - smoothstep(0.2, 0.38, away);
    float corona = falloff(away, 0.62 + 0.38 * flame);
    float glint = falloff(min(abs(place.x), abs(place.y)), 0.09) * falloff(away, 1.0);
    float heat = 0.3 + 2.0 * corona + 1.6 * core + 3.5 * glint;
    frag_colour = vec4(heat_colour(colour, heat), 0.97) * min(core + corona * 4.0 + glint * 4.0, 1.0);
}
