// Places the unit quad in window pixels, with the origin at the top left.

uniform vec2 window;
uniform vec4 place;  // Centre, then half the size.
uniform vec2 axis;   // The way that its own +X points.

in vec4 p3d_Vertex;

out vec2 corner;  // -1 to 1.
out vec2 offset;  // Pixels from the centre.

void main() {
    corner = p3d_Vertex.xy;
    offset = corner * place.zw;
    vec2 pixel = place.xy + axis * offset.x + vec2(-axis.y, axis.x) * offset.y;
    gl_Position = vec4((pixel / window * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
