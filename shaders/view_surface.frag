// The inside of a portal. COPY and EDGED copy a view, TAIL continues an earlier one, FILL has none.
#include "tone.glsl"

uniform sampler2D picture;
uniform vec4 outline;
uniform vec4 fill;

in vec2 spot;  // Metres from the opening's centre.
flat in vec4 v_uv_transform;
flat in vec4 v_limits;
out vec4 colour;

#if defined(COPY)

// The sampler takes the nearest texel. A software rasteriser does that faster than texelFetch.
void main() {
    colour = texture(picture, gl_FragCoord.xy * v_uv_transform.zw + v_uv_transform.xy);
}

#elif defined(EDGED)

// A pixel is wholly inside a side of the opening when a x + b y + c is 0.5 or more.
flat in vec4 v_a;
flat in vec4 v_b;
flat in vec4 v_c;

float least(vec4 values) {
    return min(min(values.x, values.y), min(values.z, values.w));
}

// A pixel on the outline has seen a little of what is round the exit, and no rim hides that.
// It takes the colour of a neighbour farther in, unless it is in a corner too sharp to have one.
void main() {
    vec2 pixel = gl_FragCoord.xy;
    vec4 inside = v_a * pixel.x + v_b * pixel.y + v_c;
    vec4 push = step(inside, vec4(0.5)) * (1.0 - inside) / max(v_a * v_a + v_b * v_b, 0.5);
    vec2 shift = round(vec2(dot(push, v_a), dot(push, v_b)));
    if (least(inside + v_a * shift.x + v_b * shift.y) > least(inside)) pixel += shift;
    colour = texture(picture, min(pixel * v_uv_transform.zw + v_uv_transform.xy, v_limits.xy));
}

#elif defined(TAIL)

// All in the opening's own space.
uniform mat4 onward;  // One crossing.
uniform mat4 to_picture;
uniform vec4 viewer;

const int SHRINKING_STEPS = 6;

bool in_opening(vec2 point) {
    return length(max(abs(point) - outline.xy + outline.z, 0.0)) <= outline.z - v_limits.z;
}

// A ray goes round the corridor until it misses the opening, and takes the colour of the wall there.
// That wall was really drawn, so the tail does not feed on itself, and cannot smear.
void main() {
    vec3 point = vec3(spot.x, 0.0, spot.y);
    vec3 ray = mat3(onward) * (point - viewer.xyz);
    point = (onward * vec4(point, 1.0)).xyz;
    // Where gun portals shrink what passes, each is seen larger than the last, so many rays never miss.
    bool shrinks = v_limits.z > 0.0 && dot(onward[0].xyz, onward[0].xyz) < 0.9;
    bool endless = false;
    for (int left = shrinks ? min(int(v_limits.w), SHRINKING_STEPS) : int(v_limits.w); left > 0 && ray.y < 0.0 && point.y > 0.0; left--) {
        point -= ray * (point.y / ray.y);
        if (!in_opening(point.xz)) break;
        endless = shrinks && left == 1;
        if (left == 1) break;
        point = (onward * vec4(point, 1.0)).xyz;
        ray = unit(mat3(onward) * ray);
    }

    vec4 projected = to_picture * vec4(point, 1.0);
    vec2 uv = projected.xy / max(projected.w, 1e-6) * v_uv_transform.zw + v_uv_transform.xy;
    vec2 nearest = clamp(uv, vec2(0.0), v_limits.xy);
    // In a corridor the edge of the picture is more of the same wall. Elsewhere it would be a streak.
    float missing = v_limits.w > 0.0 ? 0.0 : smoothstep(4.0, 12.0, length((uv - nearest) / v_uv_transform.zw));
    colour = vec4(mix(textureLod(picture, nearest, 0.0).rgb, to_display(fill.rgb), missing), 1.0);
    if (endless) {  // They end in a glow, which is brightest in the middle.
        vec2 inward = max(1.0 - point.xz * point.xz / (outline.xy * outline.xy), 0.0);
        float glow = inward.x * inward.y;
        colour.rgb = to_display(fill.rgb * (1.5 + 3.0 * glow) + 1.6 * glow * glow * glow);
    }
}

#else

void main() {
    colour = vec4(to_display(fill.rgb), 1.0);
}

#endif
