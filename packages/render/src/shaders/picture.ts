/** Finds a frame in a look's texture, for either stage. A corner runs from −1 to 1, with y up. */
export const pictureChunk = /* glsl */ `
uniform sampler2D uPicture;
// Columns, rows, frames, cycles.
uniform vec4 uFlipbook;
// The picture's two axes; then its origin, whether it is premultiplied, and whether linear.
uniform vec4 uPictureFrame[2];

vec2 cornerUv(vec2 corner) {
  return vec2(0.5, -0.5) * corner + 0.5;
}

vec2 pictureUv(vec2 frame, vec2 corner) {
  vec2 uv = (frame + cornerUv(corner)) / uFlipbook.xy;
  return uPictureFrame[0].xy * uv.x + uPictureFrame[0].zw * uv.y + uPictureFrame[1].xy;
}

vec4 premultiply(vec4 texel) {
  if (uPictureFrame[1].w > 0.0) {
    vec3 curved = 1.055 * pow(max(texel.rgb, 0.0), vec3(1.0 / 2.4)) - 0.055;
    texel.rgb = mix(12.92 * texel.rgb, curved, step(0.0031308, texel.rgb));
  }
  return vec4(texel.rgb * mix(texel.a, 1.0, uPictureFrame[1].z), texel.a);
}

// From the frame's four quarters: exact with mipmaps, and a fair guess without.
vec4 meanOfFrame(vec2 frame) {
  vec2 quarter = 0.5 * abs(pictureUv(frame, vec2(1.0)) - pictureUv(frame, vec2(-1.0)));
  vec2 texels = quarter * vec2(textureSize(uPicture, 0));
  float level = log2(max(min(texels.x, texels.y), 1.0));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; i++) {
    sum += premultiply(textureLod(uPicture, pictureUv(frame, vec2(i & 1, i >> 1) - 0.5), level));
  }
  return 0.25 * sum;
}
`
