// One line of type, rasterised at exactly the size that it is shown.

uniform sampler2D image;
uniform vec4 colour;

in vec2 corner;

out vec4 fragment;

void main() {
    fragment = colour * texture(image, corner * 0.5 + 0.5).r;
}
