uniform mat4 p3d_ModelViewProjectionMatrix;

in vec4 p3d_Vertex;
in vec2 uv;

#ifdef MOVING
uniform mat4 p3d_ModelMatrix;
uniform vec4 cut_plane;
uniform float casts;
out float v_clip_distance;
#endif
#ifdef HOLES
out vec2 v_uv;
#endif

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
#ifdef MOVING
    v_clip_distance = casts > 0.0 ? dot(cut_plane, p3d_ModelMatrix * p3d_Vertex) : -1.0;
#endif
#ifdef HOLES
    v_uv = uv;
#endif
}
