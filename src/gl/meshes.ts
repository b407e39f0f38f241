/** Draws meshes through vertex arrays, so that their attributes are set up only once. */
import { drawBufferInfo, setBuffersAndAttributes } from 'twgl.js';
import type { BufferInfo, ProgramInfo } from 'twgl.js';

/** For each mesh, by where a program wants its attributes. Most programs agree. */
const vertexArrays = new WeakMap<BufferInfo, Map<string, WebGLVertexArrayObject>>();
const layouts = new WeakMap<ProgramInfo, string>();

function layoutOf(program: ProgramInfo): string {
  let layout = layouts.get(program);
  if (!layout) {
    const setters = Object.entries<object>(program.attribSetters);
    layout = setters.map(([name, set]) => `${name} ${Reflect.get(set, 'location')}`).join();
    layouts.set(program, layout);
  }
  return layout;
}

export function drawMesh(gl: WebGL2RenderingContext, program: ProgramInfo, mesh: BufferInfo): void {
  const layout = layoutOf(program);
  const byLayout = vertexArrays.get(mesh) ?? new Map<string, WebGLVertexArrayObject>();
  const known = byLayout.get(layout);
  const vertexArray = known ?? gl.createVertexArray();
  gl.bindVertexArray(vertexArray);
  if (!known) {
    setBuffersAndAttributes(gl, program, mesh);
    vertexArrays.set(mesh, byLayout.set(layout, vertexArray));
  }
  drawBufferInfo(gl, mesh);
  // Making the next mesh would otherwise change this one's indices.
  gl.bindVertexArray(null);
}

export function deleteMesh(gl: WebGL2RenderingContext, mesh: BufferInfo): void {
  for (const vertexArray of vertexArrays.get(mesh)?.values() ?? [])
    gl.deleteVertexArray(vertexArray);
  for (const { buffer } of Object.values(mesh.attribs ?? {})) gl.deleteBuffer(buffer);
  if (mesh.indices) gl.deleteBuffer(mesh.indices);
}
