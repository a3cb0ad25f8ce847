// Covers a shaft's map. Each texel is a point of the opening, and so of the inlet.

uniform mat4 to_source;  // From the opening's own space to the map of the light that feeds it.
uniform vec2 extent;  // Half of what the map covers, in metres.

in vec4 p3d_Vertex;

out vec2 v_at;
out vec3 v_source_at;

void main() {
    gl_Position = vec4(p3d_Vertex.xz, 0.0, 1.0);
    v_at = p3d_Vertex.xz * extent;
    v_source_at = (to_source * vec4(v_at.x, 0.0, v_at.y, 1.0)).xyz;
}
