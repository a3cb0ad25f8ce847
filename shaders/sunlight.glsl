// How much of the sun reaches a place on the shadow map, from SHADOW_TAPS taps that spread over `radius`.

uniform sampler2DShadow sun_depth;

float sun_visibility(vec3 at, vec2 radius) {
#ifdef MOVING
    // Behind a shaft's opening everything would count as lit, so that reads the map's dark corner.
    at = at.z < 0.0 ? vec3(0.0, 0.0, 1.0) : at;
#endif
#if SHADOW_TAPS == 1
    return texture(sun_depth, at);
#else
    // A few taps make a ring; many make a sunflower spiral, which covers a disc evenly.
    float sum = 0.0;
    for (int i = 0; i < SHADOW_TAPS; i++) {
        float turn = float(i) * (SHADOW_TAPS < 6 ? 6.2832 / float(SHADOW_TAPS) : 2.39996) + 0.785;
        float reach = SHADOW_TAPS < 6 ? 1.0 : sqrt(abs((float(i) + 0.5) / float(SHADOW_TAPS)));
        sum += texture(sun_depth, vec3(at.xy + vec2(cos(turn), sin(turn)) * reach * radius, at.z));
    }
    return sum / float(SHADOW_TAPS);
#endif
}
