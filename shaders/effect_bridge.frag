// A sheet of light: a lattice of diamonds between two bright rails, with pulses that run from its source.

#include "effect_common.glsl"

uniform vec3 colour;

in vec3 place;  // x: metres across; y: metres along; z: 1 on the rails' sides.

void main() {
    float pixel = max(fwidth(place.x), fwidth(place.y)) + 1e-4;
    vec2 cell = abs(fract(vec2(place.y + place.x, place.y - place.x) / 0.6) - 0.5) * 0.42;
    float lattice = mix(line(min(cell.x, cell.y), 0.004, pixel), 0.05, min(pixel * 6.0, 1.0));
    float flow = texture(clouds, vec2(place.x * 0.7, place.y * 0.035 - now * 0.07)).b;
    float pulse = fract((place.y + abs(place.x)) * 0.2 - now * 0.55);
    pulse = pulse * pulse * pulse * min((1.0 - pulse) * 25.0, 1.0);
    float inside = 0.6 - abs(place.x);
    float rail = max(line(inside - 0.012, 0.016, fwidth(place.x) + 1e-4), place.z);
    float heat = 0.2 + 0.3 * flow + 0.35 * pulse + lattice * (0.7 + pulse) + falloff(inside, 0.2) * 0.6 + rail * 0.9;
    frag_colour = vec4(heat_colour(colour, heat), 0.92) * min(0.4 + heat * 0.5, 1.0);
}
