// Soft dark patches on the ground under bodies. Each quad takes its place from one matrix of `patches`.

uniform mat4 p3d_ModelViewProjectionMatrix;
// The centre and darkness; the two half axes; and how far the ground reaches along each, both ways.
uniform mat4 patches[PATCHES];

in vec4 p3d_Vertex;  // A corner, and the number of its patch.

out vec2 v_at;
flat out float v_darkness;

void main() {
    mat4 own = patches[int(p3d_Vertex.z)];
    v_at = mix(own[3].xy, own[3].zw, p3d_Vertex.xy);
    v_darkness = own[0].w;
    gl_Position = p3d_ModelViewProjectionMatrix * vec4((own[0] + own[1] * v_at.x + own[2] * v_at.y).xyz, 1.0);
}
