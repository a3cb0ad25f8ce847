// Copies the level's own depth into the shadow map, wiping out moving things.

uniform sampler2D level_depth;

#ifdef THICKEN
// What sun_depth.py does to a depth that stands still: the backs of faces are widened, and brought nearer.
uniform vec2 thickening;  // In texels, and in depth.

float thickened(ivec2 texel) {
    float depth = texelFetch(level_depth, clamp(texel, ivec2(0), textureSize(level_depth, 0) - 1), 0).r;
    bool back = depth < 1.0 && (int(depth * 65535.0 + 0.5) & 1) == 1;
    return back ? max(depth - thickening.y, 0.0) : 1.0;
}
#endif

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float depth = texelFetch(level_depth, texel, 0).r;
#ifdef THICKEN
    ivec2 rising = ivec2(thickening.xx), falling = rising * ivec2(1, -1);
    depth = min(depth, min(thickened(texel + rising), thickened(texel - rising)));
    depth = min(depth, min(thickened(texel + falling), thickened(texel - falling)));
    depth = min(texel.x, texel.y) == 0 ? 1.0 : depth;  // Whatever lies beyond the map is in the sun.
#endif
    gl_FragDepth = depth;
}
