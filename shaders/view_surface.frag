// The inside of a portal. RIMMED and RIMLESS copy a view, TAIL continues an earlier one, FILL has none.
#include "tone.glsl"

uniform sampler2D picture;
uniform vec4 outline;
uniform vec4 placing;  // The offset to the picture's pixels; for the tail, the rim's width and most crossings.
uniform vec4 limits;  // The part of the picture that was drawn.
uniform vec4 fill;

in vec2 spot;  // Metres from the opening's centre.
out vec4 colour;

#if defined(RIMMED)

void main() {
    colour = texelFetch(picture, ivec2(gl_FragCoord.xy + placing.xy), 0);
}

#elif defined(RIMLESS)

// Each row is a side of the opening, as a line (a, b, c) and 1 / (a a + b b).
// A pixel is wholly inside it when a x + b y + c is 0.5 or more.
uniform mat4 sides;

float least(vec4 values) {
    return min(min(values.x, values.y), min(values.z, values.w));
}

// A pixel on the outline has seen a little of what is round the exit, and no rim hides that.
// It takes the colour of a neighbour farther in, unless it is in a corner too sharp to have one.
void main() {
    vec2 pixel = gl_FragCoord.xy + placing.xy;
    vec4 inside = sides[0] * pixel.x + sides[1] * pixel.y + sides[2];
    vec4 push = step(inside, vec4(0.5)) * (1.0 - inside) * sides[3];
    vec2 shift = round(vec2(dot(push, sides[0]), dot(push, sides[1])));
    if (least(inside + sides[0] * shift.x + sides[1] * shift.y) > least(inside)) pixel += shift;
    colour = texelFetch(picture, ivec2(clamp(pixel, limits.xy, limits.zw)), 0);
}

#elif defined(TAIL)

// All in the opening's own space.
uniform mat4 onward;  // One crossing.
uniform mat4 to_picture;
uniform vec4 viewer;

bool in_opening(vec2 point) {
    return length(max(abs(point) - outline.xy + outline.z, 0.0)) <= outline.z - placing.z;
}

// A ray goes round the corridor until it misses the opening, and takes the colour of the wall there.
// That wall was really drawn, so the tail does not feed on itself, and cannot smear.
void main() {
    vec3 point = vec3(spot.x, 0.0, spot.y);
    vec3 ray = mat3(onward) * (point - viewer.xyz);
    point = (onward * vec4(point, 1.0)).xyz;
    for (int left = int(placing.w); left > 0 && ray.y < 0.0 && point.y > 0.0; left--) {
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
