// The maps of the level's static triangles.

#ifdef COLOUR_MAP
uniform sampler2D colour_map;
#endif
#ifdef BAKED
uniform sampler2D lightmap;  // The square root of the light, over LIGHTMAP_RANGE.
#endif

// As sRGB.
vec4 encoded_colour_at(vec2 uv) {
#if !defined(COLOUR_MAP)
    return vec4(1.0);
#elif defined(SHARPEN)
    return texture(colour_map, uv, -0.7);
#else
    return texture(colour_map, uv);
#endif
}

#ifdef FINISH_MAP
uniform sampler2D finish_map;

// The normal's X and Y, and a factor of roughness.
vec3 finish_at(vec2 uv) {
    vec3 texel = texture(finish_map, uv).rgb;
    return vec3(texel.xy * 2.0 - 256.0 / 255.0, texel.z);
}
#endif
