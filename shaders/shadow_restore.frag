// Copies the level's own depth into the shadow map, wiping out moving things.

uniform sampler2D level_depth;

void main() {
    gl_FragDepth = texelFetch(level_depth, ivec2(gl_FragCoord.xy), 0).r;
}
