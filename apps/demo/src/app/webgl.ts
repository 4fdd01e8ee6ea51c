/** Whether WebGL2 is there, and whether the processor has to stand in for a graphics card. */
export function probeWebGl(): 'missing' | 'software' | 'hardware' {
  const gl = document.createElement('canvas').getContext('webgl2')
  if (!gl) return 'missing'
  const info = gl.getExtension('WEBGL_debug_renderer_info')
  const renderer = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))
  gl.getExtension('WEBGL_lose_context')?.loseContext()
  return /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? 'software' : 'hardware'
}
