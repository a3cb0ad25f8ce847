// Copies the level's own depth into the shadow map, wiping out moving things.
// A wall with no thickness would leak light at its corners, within the reach of the shadow filter.
// So where the sun meets the back of one, it is widened and drawn nearer to the sun.

uniform sampler2D level_depth;
uniform vec2 thicken;  // Texels wider, and depth nearer.

float depth_at(ivec2 texel) {
    return texelFetch(level_depth, clamp(texel, ivec2(0), textureSize(level_depth, 0) - 1), 0).r;
}

float thickened(float depth) {
    return (int(depth * 65535.0 + 0.5) & 1) == 1 && depth < 1.0 ? depth - thicken.y : 1.0;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int reach = int(thicken.x);
    float own = depth_at(texel);
    float nearest = min(own, thickened(own));
    for (int corner = 0; corner < 4; corner++) {
        ivec2 side = ivec2(corner & 1, corner >> 1) * 2 - 1;
        nearest = min(nearest, thickened(depth_at(texel + side * reach)));
    }
    gl_FragDepth = nearest;
}
