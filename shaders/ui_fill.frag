// A plain or fading rectangle. It may cover the screen, so it does next to nothing.

uniform vec4 colour;
uniform vec4 form;  // How the opacity eases: from x at the left to y at the right.

in vec2 corner;

out vec4 fragment;

void main() {
    float along = corner.x * 0.5 + 0.5;
    fragment = colour * mix(form.x, form.y, along * along * (3.0 - 2.0 * along));
}
