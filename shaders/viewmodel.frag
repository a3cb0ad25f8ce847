// The gun in hand, when models are lit per vertex. Its vertices are dense enough to sample the shadow too.

#define VARYING in
#include "model_varyings.glsl"

out vec4 pixel;

void main() {
    pixel = vec4(v_glow, 1.0);
}
