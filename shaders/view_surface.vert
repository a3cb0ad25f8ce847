// A rounded rectangle in its opening's XZ plane.
uniform mat4 to_clip;
uniform vec4 outline;  // Half width, half height, corner radius; and the distance of the near plane.

in vec4 p3d_Vertex;  // The corner's signs, and the direction from that corner's centre.
in float stand_in;
out vec2 spot;

void main() {
    spot = p3d_Vertex.xy * (outline.xy - outline.z) + p3d_Vertex.zw * outline.z;
    gl_Position = to_clip * vec4(spot.x, 0.0, spot.y, 1.0);

    // The second copy is clipped the other way round: only what is nearer than the near plane is kept,
    // at nearly the least depth. So the opening has no hole, however close the eye comes.
    if (stand_in > 0.5) {
        gl_Position.z = 0.002 * (1.05 * outline.w - gl_Position.w) - gl_Position.w;
    }
}
