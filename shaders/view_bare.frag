#ifndef FLAT
uniform sampler2D albedo;
uniform sampler2D light;
#endif
in vec2 uv;
out vec4 colour;

void main() {
#ifdef FLAT
    colour = vec4(0.5);
#else
    colour = texture(albedo, uv * 4.0) * texture(light, uv);
#endif
}
