// A burst of sparks, animated from its age alone. The first quad is its flash, and the second a ripple
// on the surface that the node's forward axis stands on.

#include "effect_vertex.glsl"

uniform float now;
uniform float progress;  // From 0 to 1.
uniform vec4 flight;  // Metres that sparks fly; metres that they fall; the half size of their source; their radius.
uniform vec4 flash;  // The radius of the flash; that of the ripple; 1 if sparks fly only forward; seconds.
uniform mat4 p3d_ModelMatrix;

out vec4 place;  // xy: -1 to 1 across the quad; z: how much is left of it; w: 1 for the ripple.

// p3d_Vertex is a random point in the unit cube. detail is the corner, a random number, and the quad's number.
void main() {
    vec3 eye = local_eye();
    vec2 corner = detail.xy;
#ifdef STEADY
    float age = now / flash.w;
    float spent = fract(age + detail.z * 7.0), fading = 0.2 + 0.07 * sin(age * 23.0);
#else
    float age = progress;
    float spent = min(age * (1.0 + detail.z), 1.0), fading = min(age * 2.2, 1.0);
#endif
    vec3 centre = vec3(0.0), along = vec3(0.0, 0.0, 1.0);
    vec2 size = vec2(flash.x * (1.0 - 0.4 * fading));
    place = vec4(corner, 1.0 - fading, 0.0);

    if (detail.w > 1.5) {
        vec3 way = p3d_Vertex.zxy * flight.x;
        way.y = mix(way.y, abs(way.y), flash.z);
        vec3 down = vec3(0.0, 0.0, -flight.y) * mat3(p3d_ModelMatrix);
        centre = p3d_Vertex.xyz * flight.z + way * spent * (2.0 - spent) + down * spent * spent;
        along = way * (1.0 - spent) + down * spent + 1e-4;
        size = max(flight.w, distance(eye, centre) * 0.002) * vec2(1.0, 1.0 + length(along) * 3.5);
        place.z = 1.0 - spent * spent;
    } else if (detail.w > 0.5) {
        place.zw = vec2(1.0 - age, 1.0);
        gl_Position = project_biased(vec3(corner.x, 0.0, corner.y) * flash.y * sqrt(clamp(age, 0.0, 1.0)), 0.004);
        return;
    }

    vec3 toward = unit(eye - centre);
    vec3 across = unit(cross(along, toward) + 1e-6);
    vec3 point = centre + across * corner.x * size.x + cross(toward, across) * corner.y * size.y;
    // The flash is pulled out of the wall by its own radius, so that the wall does not slice it.
    gl_Position = project_biased(point, detail.w > 0.5 ? 0.0 : min(size.x * inverse_length(eye - centre), 0.5));
}
