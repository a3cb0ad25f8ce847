// One tile of paint. Each cell's centre shows just what the rules hold there, and only the edges are rounded.

#include "coat_look.glsl"

uniform sampler2D cells;  // How much there is of each paint, with a border of one cell.
uniform sampler2D clouds;
uniform mat4 grid;
uniform mat4 probe;
uniform mat4 holes[2];  // For each gun portal: from the world to its own space, then its half size and corner.
uniform vec4 cut_plane;
#ifdef BAKED
uniform sampler2D lightmap;
#endif

in vec2 at;
flat in mat3 axes;
in vec3 position;
in vec3 to_eye;
in vec3 shadow_coord;
in vec3 baked_at;

out vec4 pixel;

bool is_in(mat4 hole) {
    vec3 off = abs((vec4(position, 1.0) * hole).xyz);
    vec2 past = off.xz - hole[3].xy + hole[3].z;
    return off.y < 0.05 && length(max(past, 0.0)) < hole[3].z;
}

void main() {
    vec3 normal = axes[2];
    vec2 wobble = (texture(clouds, at * 0.21).ba - 0.5) * 0.9;
    vec2 uv = ((at - grid[3].xy) / CELL + 1.0 + wobble) / (SIDE + 2.0);
    vec3 amounts = texture(cells, uv).rgb;
    float total = dot(amounts, vec3(1.0));
#if SHADOW_TAPS == 1
    vec2 rise = vec2(0.0);  // On low, an edge is only darker, and not rounded.
#else
    vec2 beside = vec2(0.5 / (SIDE + 2.0), 0.0);
    vec2 rise = vec2(dot(texture(cells, uv + beside).rgb, vec3(1.0)), dot(texture(cells, uv + beside.yx).rgb, vec3(1.0))) - total;
#endif
    float cover = clamp((total - 0.5) / max(fwidth(total), 1e-3) + 0.5, 0.0, 1.0);
    float crisp = clamp(1.5 - 8.0 * length(fwidth(at)), 0.0, 1.0);
    float sunlit = sun_visibility(shadow_coord, sun_radius) * step(0.0, dot(normal, sun_direction));
    vec3 ambient = max(probe * vec4(normal, 1.0), 0.0).rgb * 0.9;
#ifdef BAKED
    vec3 root = texture(lightmap, baked_at.xy).rgb;
    ambient = mix(ambient, root * root * LIGHTMAP_RANGE, baked_at.z);
#endif
    if (cover <= 0.0 || is_in(holes[0]) || is_in(holes[1]) || dot(cut_plane, vec4(position, 1.0)) < 0.0) discard;

    float most = max(amounts.r, max(amounts.g, amounts.b));
    float depth = smoothstep(0.5, 0.85, most);  // 0 at the edge of this paint.
#ifdef ONLY
    Look look = look_of(ONLY, at, crisp * depth);
#else
    Look look = look_of(amounts.r == most ? 1 : amounts.g == most ? 2 : 3, at, crisp * depth);
#endif
    look.albedo *= 0.72 + 0.28 * depth;
    vec2 slope = look.slope - rise * (1.0 - depth) * (2.6 - 2.0 * look.roughness);
    vec3 lean = axes * vec3(slope, 0.0);
    ambient *= 1.0 + dot(lean, ambient_direction(sun_direction));
    pixel = vec4(shade_coat(look, position, unit(normal + lean), to_eye, ambient, sunlit), 1.0) * cover;
}
