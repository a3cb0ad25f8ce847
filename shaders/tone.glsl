// Every shader writes display-ready colour, so a portal only copies pixels and there is no post pass.
// The curves are polynomials, because pow() is slow on a software rasteriser.

vec3 from_srgb(vec3 encoded) {
    return encoded * (encoded * (encoded * 0.3053 + 0.6822) + 0.0125);
}

// A soft shoulder, then sRGB's curve with slightly deeper shadows.
vec3 to_display(vec3 light) {
    // Very bright colours spill into the other channels and burn toward white, as on film.
    float level = dot(light, vec3(0.3, 0.5, 0.2));
    light += 0.012 * level * level;
    vec3 root = sqrt(max(light * inversesqrt(light * light + 1.0), 0.0));
    return root * (0.84 + root * (0.72 - 0.56 * root));
}

// Times this, an sRGB colour is the root of what it shows under white light, to within a few levels.
const float SRGB_TO_ROOT = 0.98;

// The same curve to within two levels, for the square root of the light.
vec3 root_to_display(vec3 root) {
    root = min(root, 1.8);
    return root * (0.8869 + root * (0.7742 + root * (0.3006 * root - 1.0743)));
}
