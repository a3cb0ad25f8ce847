// The gun in hand, where models are lit at their vertices. Its own are so close that they take the shadow too.

#define LINK in
#include "model_link.glsl"

out vec4 pixel;

void main() {
    pixel = vec4(v_glow, 1.0);
}
