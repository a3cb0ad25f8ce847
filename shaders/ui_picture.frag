
uniform sampler2D image;
uniform vec4 colour;

in vec2 corner;

out vec4 fragment;

void main() {
    fragment = colour * vec4(texture(image, corner * vec2(0.5, -0.5) + 0.5).rgb, 1.0);
}
