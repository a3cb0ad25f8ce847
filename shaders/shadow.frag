// Depth from the sun. MOVING bodies are cut at a portal's plane; a grate has HOLES.

#ifdef MOVING
in float v_clip_distance;
#endif
#ifdef HOLES
uniform sampler2D colour_map;
in vec2 v_uv;
#endif

void main() {
#ifdef MOVING
    if (v_clip_distance < 0.0) discard;
#else
    // The lowest of the 16 bits marks the back of a single-sided wall, which sun_depth.py thickens.
    float back = gl_FrontFacing ? 0.0 : 1.0;
#ifdef HOLES
    if (texture(colour_map, v_uv).a < 0.5) discard;
    back = 0.0;
#endif
    gl_FragDepth = (floor(gl_FragCoord.z * 32767.0) * 2.0 + back) / 65535.0;
#endif
}
