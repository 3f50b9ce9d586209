import type { Point, Size } from '../layout/geometry.ts';
import type { SceneNode } from './scene.ts';

/** A label's height and the mean width of a character, in pixels, at the size that drawing.css gives labels. */
export const LABEL = { height: 13, character: 6.1, bold: 6.8 };
/** Space is booked in squares of this many pixels. */
const CELL = 2;
const FREE = 0;
const NODE = 1;
const TEXT = 2;

/** A label and the point on which it is centred. */
export interface PlacedLabel extends Point {
  node: SceneNode;
}

/**
 * Gives each node in turn a label where one fits, so that no label ever covers another. Labels keep clear of nodes
 * too, but an insistent one that finds no other place may cover some.
 */
export function placeLabels(
  labelled: SceneNode[],
  obstacles: SceneNode[],
  size: Size,
  top: number,
  insists: (node: SceneNode) => boolean,
): PlacedLabel[] {
  const space = createSpace(size);
  space.book({ x: size.width / 2, y: top / 2, width: size.width, height: top }, TEXT);
  for (const { x, y, radius } of obstacles) space.book({ x, y, width: 2 * radius, height: 2 * radius }, NODE);

  return labelled.flatMap((node) => {
    if (!space.holds({ ...node, width: 0, height: 0 }, TEXT)) return [];
    const boxes = boxesAround(node, size);
    const box =
      boxes.find((box) => space.holds(box, FREE)) ?? (insists(node) && boxes.find((box) => space.holds(box, NODE)));
    if (!box) return [];
    space.book(box, TEXT);
    return { node, x: box.x, y: box.y };
  });
}

/** A rectangle around its centre. */
type Box = Point & Size;

function boxesAround({ x, y, radius, label, notable }: SceneNode, size: Size): Box[] {
  const width = textWidth(label, notable);
  const [across, down] = [1.2 * radius + 2 * CELL + width / 2, radius + 2 * CELL + LABEL.height / 2];
  const inside = Math.max(width / 2 + CELL, Math.min(size.width - width / 2 - 2 * CELL, x));
  const centres = [
    { x: inside, y: y + down },
    { x: x - across, y },
    { x: x + across, y },
    { x: inside, y: y - down },
  ];
  return centres.map((centre) => ({ ...centre, width, height: LABEL.height }));
}

/** An estimate that needs no canvas. Chinese, Japanese and Korean characters are about twice as wide as Latin ones. */
export function textWidth(text: string, bold = false): number {
  const wide = text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0;
  return (text.length + wide) * (bold ? LABEL.bold : LABEL.character);
}

function createSpace(size: Size): { book(box: Box, by: number): void; holds(box: Box, over: number): boolean } {
  const [columns, rows] = [Math.ceil(size.width / CELL), Math.ceil(size.height / CELL)];
  const cells = new Uint8Array(columns * rows);
  const cell = (pixels: number): number => Math.round(pixels / CELL);
  const edgesOf = ({ x, y, width, height }: Box) =>
    [cell(x - width / 2), cell(x + width / 2), cell(y - height / 2), cell(y + height / 2)] as const;
  return {
    book(box, by) {
      const [left, right, upper, lower] = edgesOf(box);
      if (right < 0 || left > columns) return;
      for (let row = Math.max(0, upper); row < Math.min(rows, lower); row++) {
        cells.fill(by, row * columns + Math.max(0, left), row * columns + Math.min(columns, right));
      }
    },
    /** Whether the box lies within the drawing and on nothing more than `over`. */
    holds(box, over) {
      const [left, right, upper, lower] = edgesOf(box);
      if (left < 0 || upper < 0 || right > columns || lower > rows) return false;
      for (let row = upper; row < lower; row++) {
        for (let column = left; column < right; column++) if ((cells[row * columns + column] ?? 0) > over) return false;
      }
      return true;
    },
  };
}
