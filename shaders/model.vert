// Props, elements and the avatar. Their materials are in their vertices, so that a part is one draw call.

#define VARYING out
#include "model_varyings.glsl"
#include "tone.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform mat4 p3d_ViewMatrixInverse;
uniform vec4 p3d_ColorScale;
uniform mat4 sun_matrix;
uniform float sun_clearance;
uniform vec2 sun_radius;
uniform vec3 sun_direction;
uniform vec3 sun_colour;
uniform mat4 probe;  // Ambient light, as a linear function of the normal.
uniform vec4 cut_plane;
uniform vec4 lit_glow;  // What the `glow*` materials show, if w is 1.
uniform vec4 hide_near;  // A sphere, from inside which a camera does not see this.

in vec4 p3d_Vertex;
in vec3 p3d_Normal;
in vec4 albedo_roughness;  // Albedo and roughness.
in vec4 emission_metal;  // Emission and metalness.
in vec2 occlusion_glow;  // Ambient occlusion, and whether the material is a `glow*`.

// The cofactors turn normals rightly under uneven scale.
vec3 world_normal() {
    mat3 axes = mat3(p3d_ModelMatrix);
    mat3 cofactors = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
    return unit(cofactors * p3d_Normal * sign(dot(axes[0], cofactors[0])));
}

void main() {
    vec3 eye = p3d_ViewMatrixInverse[3].xyz;
    bool hidden = distance(eye, hide_near.xyz) < hide_near.w;
    gl_Position = hidden ? vec4(2.0, 2.0, 2.0, 1.0) : p3d_ModelViewProjectionMatrix * p3d_Vertex;

    vec4 position = p3d_ModelMatrix * p3d_Vertex;
    vec3 normal = world_normal();
    vec3 albedo = albedo_roughness.rgb * p3d_ColorScale.rgb;
    Surface surface = Surface(position.xyz, normal, unit(eye - position.xyz), albedo, albedo_roughness.a, emission_metal.a);
    float unoccluded = occlusion_glow.x;
    // Metal shows what it mirrors, so the way that it faces matters less.
    vec3 ambient = max(probe * vec4(normal * (1.0 - 0.6 * surface.metal), 1.0), 0.0).rgb * unoccluded;
    vec3 sun = sun_colour * (0.5 + 0.5 * unoccluded);
    float facing = dot(normal, surface.to_eye);

    v_clip_distance = dot(cut_plane, position);
    v_shadow_coord = (sun_matrix * vec4(position.xyz + normal * sun_clearance, 1.0)).xyz;
    v_sun_radius = sun_radius;
    v_glow = mix(emission_metal.rgb, lit_glow.rgb, occlusion_glow.y * lit_glow.w) * unoccluded * (0.45 + 0.9 * facing * facing);
#ifndef PIXEL_LAMPS
    v_glow += lamplight(surface) * unoccluded;
#endif
#ifdef PER_VERTEX
    v_glow += shade_ambient(surface) * ambient;
    v_sunlit = shade_direct(surface, sun_direction, 1.0) * sun;
#ifdef VIEWMODEL
    v_glow = to_display(v_glow + v_sunlit * sun_visibility(v_shadow_coord, sun_radius));
#endif
#else
    v_position = position.xyz;
    v_normal = normal;
    v_to_eye = eye - position.xyz;
    v_albedo = albedo;
    v_finish = vec2(surface.roughness, surface.metal);
    v_ambient = ambient;
    v_sun_colour = sun;
    v_to_sun = sun_direction;
#endif
}
