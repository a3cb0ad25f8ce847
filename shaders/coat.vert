// Paint on the level's own triangles, or on those of a moving part.

#include "effect_vertex.glsl"

uniform mat4 p3d_ModelMatrix;
uniform mat4 sun_matrix;
uniform float sun_clearance;
uniform mat4 grid;  // Its columns: the plane's normal, the two axes of the grid, and the tile's corner.

out vec2 at;  // On the grid.
flat out mat3 axes;  // The grid's two and the normal, in the world.
out vec3 position;
out vec3 to_eye;
out vec3 shadow_coord;
out vec3 baked_at;  // The lightmap's UV, and 1 if the face has one.

void main() {
    at = vec2(dot(p3d_Vertex.xyz, grid[1].xyz), dot(p3d_Vertex.xyz, grid[2].xyz));
    axes = mat3(p3d_ModelMatrix) * mat3(grid[1].xyz, grid[2].xyz, grid[0].xyz);
    position = (p3d_ModelMatrix * p3d_Vertex).xyz;
    to_eye = mat3(p3d_ModelMatrix) * (local_eye() - p3d_Vertex.xyz);
    shadow_coord = (sun_matrix * vec4(position + axes[2] * sun_clearance, 1.0)).xyz;
    baked_at = detail.xyz;
    gl_Position = project_biased(p3d_Vertex.xyz, DECAL_BIAS * 0.5);  // Under trails and signs.
}
