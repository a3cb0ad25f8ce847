#include "coat_look.glsl"

uniform mat4 probe;

in vec2 corner;
in vec3 position;
in vec3 to_eye;
in vec3 shadow_coord;
flat in vec3 across;
flat in vec3 along;

out vec4 pixel;

void main() {
    vec2 at = vec2(corner.x * (1.18 - 0.18 * corner.y), corner.y);  // Narrower behind.
    float within = 1.0 - dot(at, at), bulge = sqrt(max(within, 0.0));
    vec3 normal = unit(across * at.x + along * at.y + unit(to_eye) * bulge);
    Look look = look_of(PAINT, vec2(0.0), 0.0);
    look.albedo *= 0.55 + 0.55 * bulge;
    // Quicksilver mirrors a dark floor and a bright roof, which tells it from limewash.
    if (look.metal > 0.8) look.albedo *= 0.25 + 1.7 * smoothstep(0.1, 0.3, normal.z * bulge);
    vec3 ambient = max(probe * vec4(normal, 1.0), 0.0).rgb + 0.2;  // So that a stream shows in a dark room.
    float cover = clamp(within / max(fwidth(within), 1e-3), 0.0, 1.0) * (PAINT == 0 ? 0.95 - 0.55 * bulge : 1.0);
    pixel = vec4(shade_coat(look, position, normal, to_eye, ambient, sun_visibility(shadow_coord, sun_radius)), 1.0) * cover;
    if (within <= 0.0) discard;
}
