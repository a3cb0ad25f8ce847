// The inside of a portal. RIMMED and RIMLESS copy a view, TAIL continues an earlier one, FILL has none.
#include "tone.glsl"

uniform sampler2D picture;
uniform vec4 outline;
uniform vec4 placing;  // The offset to the picture's pixels; and for the tail, the width of the rim.
uniform vec4 limits;  // The part of the picture that was drawn.
uniform vec4 fill;

in vec2 spot;  // Metres from the opening's centre.
out vec4 colour;

#if defined(RIMMED)

void main() {
    colour = texelFetch(picture, ivec2(gl_FragCoord.xy + placing.xy), 0);
}

#elif defined(RIMLESS)

// One pixel toward the middle if the edge of the opening runs through this one.
vec2 inward(float along, float edge) {
    vec2 slope = vec2(dFdx(along), dFdy(along));
    vec2 size = abs(slope);
    bool on_edge = edge - abs(along) < 0.5 * (size.x + size.y);
    return on_edge ? -sign(along) * slope / max(size.x, size.y) : vec2(0.0);
}

// A pixel on the outline has seen a little of what is round the exit, and no rim hides that.
void main() {
    vec2 pixel = gl_FragCoord.xy + placing.xy + inward(spot.x, outline.x) + inward(spot.y, outline.y);
    colour = texelFetch(picture, ivec2(clamp(pixel, limits.xy, limits.zw)), 0);
}

#elif defined(TAIL)

// All in the opening's own space.
uniform mat4 onward;  // One crossing.
uniform mat4 to_picture;
uniform vec4 viewer;  // The eye; and how many more crossings a ray may make.

bool in_opening(vec2 point) {
    return length(max(abs(point) - outline.xy + outline.z, 0.0)) <= outline.z - placing.z;
}

// A ray goes round the corridor until it misses the opening, and takes the colour of the wall there.
// That wall was really drawn, so the tail does not feed on itself, and cannot smear.
void main() {
    vec3 point = vec3(spot.x, 0.0, spot.y);
    vec3 ray = mat3(onward) * (point - viewer.xyz);
    point = (onward * vec4(point, 1.0)).xyz;
    for (int left = int(viewer.w); left > 0 && ray.y < 0.0 && point.y > 0.0; left--) {
        point -= ray * (point.y / ray.y);
        if (left == 1 || !in_opening(point.xz)) break;
        point = (onward * vec4(point, 1.0)).xyz;
        ray = normalize(mat3(onward) * ray);
    }

    vec4 projected = to_picture * vec4(point, 1.0);
    vec2 pixel = projected.xy / max(projected.w, 1e-6) + placing.xy;
    vec2 nearest = clamp(pixel, limits.xy, limits.zw);
    vec3 seen = textureLod(picture, nearest / vec2(textureSize(picture, 0)), 0.0).rgb;
    colour = vec4(mix(seen, to_display(fill.rgb), smoothstep(4.0, 12.0, distance(pixel, nearest))), 1.0);
}

#else

void main() {
    colour = vec4(to_display(fill.rgb), 1.0);
}

#endif
