#include "tone.glsl"
#include "lighting.glsl"

uniform mat4 p3d_ViewMatrixInverse;
uniform mat4 probe;  // Ambient light, as a linear function of the normal.
uniform vec4 cut_plane;

in vec3 v_position;
in vec3 v_normal;
in vec3 v_sun;
in vec4 v_paint;
in vec4 v_sheen;
in float v_open;

out vec4 pixel;

void main() {
    if (dot(cut_plane, vec4(v_position, 1.0)) < 0.0) discard;

    vec3 albedo = v_paint.rgb;
    float roughness = v_paint.a;
    float metal = v_sheen.a;
    vec3 normal = normalize(v_normal);
    vec3 to_eye = normalize(p3d_ViewMatrixInverse[3].xyz - v_position);

    vec3 direct = vec3(0.0);
    vec3 shine = vec3(0.0);
#if LAMPS > 0
    add_lamps(v_position, normal, to_eye, roughness, direct, shine);
#ifdef BAKED
    direct = vec3(0.0);  // The probe has it.
#endif
#endif
    vec3 sun = sun_colour * (max(dot(normal, sun_direction), 0.0) * sun_visibility(v_sun));
    direct += sun;
    shine += sun * highlight(normal, to_eye, sun_direction, max(roughness, 0.2));

    vec3 ambient = max(probe * vec4(normal, 1.0), 0.0).rgb * v_open;
    vec3 head_on = mix(vec3(0.04), albedo, metal);
    vec3 mirrored = (probe[3].rgb * v_open + 0.3 * direct) * surroundings(reflect(-to_eye, normal), roughness);
    vec3 colour = albedo * (1.0 - metal) * (ambient + direct * (0.5 + 0.5 * v_open))
        + head_on * shine + reflectance(head_on, normal, to_eye, roughness) * mirrored;
    pixel = vec4(to_display(colour + v_sheen.rgb), 1.0);
}
