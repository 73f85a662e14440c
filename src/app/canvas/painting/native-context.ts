import type Konva from 'konva';

/** The browser's own context under a node. In a `sceneFunc`, Konva has already given it the node's transform. */
export function nativeContextOf(node: Konva.Node): CanvasRenderingContext2D {
  const context = node.getLayer()?.getNativeCanvasElement().getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  return context;
}
