// Some of the prop is left bare, so that it can still be told what it is.

#include "coat_look.glsl"

uniform mat4 probe;
uniform vec4 cut_plane;

in vec3 own_place;
in vec3 own_normal;
in vec3 position;
in vec3 normal;
in vec3 to_eye;
in vec3 shadow_coord;

out vec4 pixel;

void main() {
    vec3 facing = abs(own_normal), outward = unit(normal);
    vec2 at = facing.x > max(facing.y, facing.z) ? own_place.yz : facing.y > facing.z ? own_place.xz : own_place.xy;
    Look look = look_of(PAINT, at * 2.2, clamp(1.4 - 14.0 * length(fwidth(own_place)), 0.0, 1.0));
    float depth = 0.95 + dot(sin(own_place * 13.0 + 1.0), cos(own_place.yzx * 9.0));
    look.albedo *= 0.7 + 0.3 * clamp(depth * 4.0, 0.0, 1.0);
    vec3 ambient = max(probe * vec4(outward, 1.0), 0.0).rgb;
    pixel = vec4(shade_coat(look, position, outward, to_eye, ambient, sun_visibility(shadow_coord, sun_radius)), 1.0);
    if (depth < 0.0 || dot(cut_plane, vec4(position, 1.0)) < 0.0) discard;
}
