// A row of lamps let into a dark strip: embers while its signal is off, and running mint and gold while on.

#include "effect_common.glsl"

uniform float lit;
uniform mat4 holes[2];  // From the world to each gun portal, whose opening a trail does not cross.

in vec4 place;  // xy: across and along, in lamps; z: metres along.
in vec3 spot;

void main() {
    float pixel = max(fwidth(place.x), fwidth(place.y)) + 1e-4;
    float radius = length(vec2(place.x, fract(place.y) - 0.5));
    float far = clamp(pixel * 2.5 - 0.6, 0.0, 1.0);
    float lamp = mix(clamp((0.25 - radius) / pixel + 0.5, 0.0, 1.0), 0.5 * step(abs(place.x), 0.3), far);
    float pulse = fract(place.z * 0.4 - now * 0.9);
    pulse = pulse * pulse * min((1.0 - pulse) * 10.0, 1.0);
    vec3 on = mix(vec3(0.15, 1.5, 0.6), vec3(2.4, 2.0, 0.5), pulse);
    vec3 light = mix(vec3(0.36, 0.045, 0.012), on, lit) * (lamp * (1.3 - 2.0 * min(radius, 0.25)) + 0.05 * lit);
    float brass = line(abs(place.x) - 0.4, 0.025, pixel);
    float cover = clamp((0.45 - abs(place.x)) / (fwidth(place.x) + 1e-6) + 0.5, 0.0, 1.0);
    for (int i = 0; i < 2; i++) {
        vec3 offset = (holes[i] * vec4(spot, 1.0)).xyz;
        cover *= step(0.0, max(abs(offset.y) - 0.06, rounded_distance(offset.xz, PORTAL.xy, PORTAL.z)));
    }
    frag_colour = vec4(to_display(light + 0.012 + brass * vec3(0.3, 0.19, 0.06)), 1.0) * cover;
}
