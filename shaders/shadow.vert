uniform mat4 p3d_ModelViewProjectionMatrix;
uniform mat4 p3d_ModelMatrix;
uniform vec4 cut_plane;
uniform float casts;

in vec4 p3d_Vertex;
in vec2 uv;

#ifdef MOVING
out float v_in_front;
#endif
#ifdef HOLES
out vec2 v_uv;
#endif

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
#ifdef MOVING
    v_in_front = casts > 0.0 ? dot(cut_plane, p3d_ModelMatrix * p3d_Vertex) : -1.0;
#endif
#ifdef HOLES
    v_uv = uv;
#endif
}
