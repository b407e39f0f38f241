// A faint grid on the plane that a shape lies on, and a tint above its horizon. They are laid over
// the finished canvas, so they are no part of the picture that is scored.

uniform mat3 uToPlane; // From the canvas, in pixels from its top left corner.
uniform float uCanvasHeight;
uniform float uLineWidth;
out vec4 fragColour;

const float SPACING = 3.0; // The shape lies within the middle cell, so no line crosses it.
const float REACH = 6.5 * SPACING;
const vec4 LINE = vec4(vec3(136, 148, 168) / 255.0, 1.0) * 0.22;
const vec4 SKY = vec4(vec3(91, 141, 239) / 255.0, 1.0) * 0.16;

// A line (a, b, c) is where ax + by + c = 0. Perspective keeps lines straight, so this is exact.
float pixelsFrom(vec3 lineOnPlane, vec3 pixel) {
  vec3 onCanvas = lineOnPlane * uToPlane;
  return dot(onCanvas, pixel) / length(onCanvas.xy);
}

float inkOf(vec3 lineOnPlane, vec3 pixel) {
  return clamp(0.5 * uLineWidth + 0.5 - abs(pixelsFrom(lineOnPlane, pixel)), 0.0, 1.0);
}

void main() {
  vec3 pixel = vec3(gl_FragCoord.x, uCanvasHeight - gl_FragCoord.y, 1.0);
  vec3 seen = uToPlane * pixel;
  vec2 point = seen.xy / seen.z;
  vec2 nearest = clamp(SPACING * (floor(point / SPACING) + 0.5), -REACH, REACH);
  vec2 ink = vec2(inkOf(vec3(1, 0, -nearest.x), pixel), inkOf(vec3(0, 1, -nearest.y), pixel));
  // Each line ends where it meets the last of those that cross it.
  ink *= step(abs(point.yx), vec2(REACH));

  // The horizon is the plane's line at infinity. Seen from straight above, it is nowhere.
  vec3 horizon = vec3(0, 0, 1) * uToPlane;
  float ground = clamp(0.5 + seen.z / max(length(horizon.xy), 1e-20), 0.0, 1.0);
  fragColour = mix(SKY, max(ink.x, ink.y) * LINE, ground);
}
