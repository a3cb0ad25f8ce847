// The face of a gun portal that leads nowhere. On linking, it burns away from the middle.

#include "effect_common.glsl"

uniform vec3 colour;
uniform vec2 life;  // How far it has burnt away; and its opacity.

in vec4 place;  // xy: metres from the centre; z: 0 at the centre, 1 at the outline.

void main() {
    vec2 oval = place.xy / vec2(0.75, 1.25);
    float radius = length(oval);
    // Turning the noise by more toward the middle winds it into the arms of a galaxy.
    float twist = SPIN * (5.0 / (radius + 0.55) + now * 0.8);
    vec2 turned = mat2(cos(twist), sin(twist), -sin(twist), cos(twist)) * oval;
    vec4 cloud = texture(clouds, turned * 0.27 + now * 0.027);
    float arms = turned.x * turned.y / (radius * radius + 0.02) + 0.5;
    float wisp = mix(cloud.r, cloud.b, 0.55) * (0.4 + 0.8 * arms);
    float thread = falloff(cloud.a - 0.6, 0.16) * wisp;
    float edge = place.z * place.z * place.z;
    float heat = wisp * wisp * 1.3 + thread + falloff(radius, 0.6) * 1.5 + falloff(radius, 0.16) * 1.6;
    heat += edge * edge * 0.3;
    vec3 shown = heat_colour(colour, heat) * min(0.2 + heat * 1.9, 1.0) + vec3(0.03, 0.0, 0.05);

    float ahead = mix(radius * 0.75, place.z, 0.6) + (cloud.b - 0.5) * 0.25 - (life.x * 1.4 - 0.22);
    shown = mix(shown, heat_colour(colour, 0.6 + 2.2 * falloff(ahead, 0.16)), falloff(max(ahead, 0.0), 0.35) * step(0.001, life.x));
    frag_colour = vec4(shown, 1.0) * clamp(ahead * 14.0 + 1.0, 0.0, 1.0) * life.y;
}
