// Every shader starts with this. GLSL leaves these built-ins undefined at zero, and drivers differ.

float inverse_length(vec3 v) {
    return inversesqrt(max(dot(v, v), 1e-30));
}

vec3 unit(vec3 v) {
    return v * inverse_length(v);
}

float angle(float y, float x) {
    return atan(y, x == 0.0 ? 1e-9 : x);
}
