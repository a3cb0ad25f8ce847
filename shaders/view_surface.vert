// A rounded rectangle in its opening's XZ plane.
uniform mat4 to_clip;
uniform vec4 outline;  // Half width, half height, corner radius; and the distance of the near plane.
uniform vec4 viewer;  // The eye, in the opening's space.
uniform float stand_in;
uniform vec4 uv_transform;  // From a pixel to the picture's UV: an offset, and a scale.
uniform vec4 limits;  // The greatest UV that was drawn; for the tail, the rim's width and most crossings.
uniform mat4 sides;  // Each row is a side of the opening on the screen, as a line.

in vec4 p3d_Vertex;  // The corner's signs, and the direction from that corner's centre.
out vec2 spot;

// A software rasteriser reads these much faster than uniforms.
flat out vec4 v_uv_transform;
flat out vec4 v_limits;
flat out vec4 v_a;
flat out vec4 v_b;
flat out vec4 v_c;

void main() {
    v_uv_transform = uv_transform;
    v_limits = limits;
    v_a = sides[0];
    v_b = sides[1];
    v_c = sides[2];

    spot = p3d_Vertex.xy * (outline.xy - outline.z) + p3d_Vertex.zw * outline.z;
#ifdef EDGED
    // Edges that ought to meet can round apart. With no rim to hide that, each moves out by a tiny angle.
    vec2 aside = abs(spot - viewer.xz);
    spot += p3d_Vertex.xy * min(1e-4 * (aside * aside / max(viewer.y, 1e-6) + viewer.y), 0.25 * aside);
#endif
    gl_Position = to_clip * vec4(spot.x, 0.0, spot.y, 1.0);

    // The stand-in is clipped the other way round: only what is nearer than the near plane is kept.
    // So the opening has no hole, however close the eye comes.
    if (stand_in > 0.5) {
        gl_Position.z = 0.002 * (1.02 * outline.w - gl_Position.w) - gl_Position.w;
    }
}
