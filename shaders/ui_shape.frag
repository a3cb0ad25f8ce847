// A rounded rectangle, or its outline, or an arc of that, smooth at any size.

uniform vec4 colour;
uniform vec4 place;
uniform vec4 form;  // Corner radius, line width (0 fills), and the halo's reach, in pixels.
uniform vec4 arc;   // Middle and length, in turns clockwise from the top; then the number of beads.

in vec2 offset;

out vec4 fragment;

const float TAU = 6.2831853;

void main() {
    vec2 beyond = abs(offset) - (place.zw - 1.0 - form.z) + form.x;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - form.x;
    if (form.y > 0.0) {
        outside = max(outside, -outside - form.y);
        float turns = abs(fract(angle(offset.x, -offset.y) / TAU - arc.x + 0.5) - 0.5);
        float pixelsPerTurn = TAU * length(offset);
        if (arc.y < 1.0) {
            outside = max(outside, (turns - arc.y * 0.5) * pixelsPerTurn);
        }
        if (arc.z > 0.0) {
            float bead = max(arc.y / arc.z, 1e-6);
            float fromMiddle = abs(fract((arc.y * 0.5 - turns) / bead) - 0.5);
            outside = max(outside, (fromMiddle - 0.36) * bead * pixelsPerTurn);
        }
    }
    float halo = clamp(1.0 - outside / max(form.z, 1e-3), 0.0, 1.0);
    fragment = colour * (form.z > 0.0 ? halo * halo * halo : clamp(0.5 - outside, 0.0, 1.0));
}
