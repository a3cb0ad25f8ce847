// How much of the sun reaches a place on the shadow map, from SOFTNESS taps that spread over `radius`.

uniform sampler2DShadow sun_depth;

float sun_visibility(vec3 at, vec2 radius) {
#if SOFTNESS == 1
    return texture(sun_depth, at);
#else
    // A few taps make a ring; many make a sunflower spiral, which covers a disc evenly.
    float sum = 0.0;
    for (int i = 0; i < SOFTNESS; i++) {
        float turn = float(i) * (SOFTNESS < 6 ? 6.2832 / float(SOFTNESS) : 2.39996) + 0.785;
        float reach = SOFTNESS < 6 ? 1.0 : sqrt(abs((float(i) + 0.5) / float(SOFTNESS)));
        sum += texture(sun_depth, vec3(at.xy + vec2(cos(turn), sin(turn)) * reach * radius, at.z));
    }
    return sum / float(SOFTNESS);
#endif
}
