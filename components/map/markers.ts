import type { WorksiteRow } from '@/domain/worksite/row';

/** The same in both themes, so that a marker always means one thing. */
export const MARKER_COLOURS = {
  confirmed: { fill: '#c8102e', letter: '#ffffff' },
  possible: { fill: '#f5b400', letter: '#14181f' },
  deceased: { fill: '#39414e', letter: '#ffffff' },
  done: { fill: '#929cab', letter: '#ffffff' },
};

export const RING_COLOUR = '#1f78f0';

/** A marker is drawn in a square of this side. */
export const MARKER_BOX = 36;

export type Marked = Pick<WorksiteRow, 'outlook' | 'status' | 'category'>;

export interface Look {
  kind: keyof typeof MARKER_COLOURS;
  letter: string;
  ring: 'none' | 'dashed' | 'solid';
}

/** Shape and colour say the outlook, the letter the category, the ring the status. */
export function lookOf({ outlook, status, category }: Marked): Look {
  // A closed site with people unaccounted for does not fade.
  if (status === 'completed' && outlook !== 'confirmed')
    return { kind: 'done', letter: '', ring: 'none' };
  return {
    kind: outlook,
    letter: category ?? '?',
    ring: status === 'active' ? 'solid' : status === 'assigned' ? 'dashed' : 'none',
  };
}

export const LEGEND: [string, Marked][] = [
  ['Confirmed live', { outlook: 'confirmed', category: 'A', status: 'pending' }],
  ['Possible', { outlook: 'possible', category: 'C', status: 'pending' }],
  ['Deceased only', { outlook: 'deceased', category: 'D', status: 'pending' }],
  ['Assigned', { outlook: 'possible', category: 'C', status: 'assigned' }],
  ['Active', { outlook: 'possible', category: 'C', status: 'active' }],
  ['Completed', { outlook: 'possible', category: 'C', status: 'completed' }],
];

export const imageName = ({ kind, letter, ring }: Look) => `marker:${kind}:${letter}:${ring}`;

function outline(kind: Look['kind'], grow: number): string {
  const half = { confirmed: 12, possible: 10, deceased: 9, done: 7 }[kind] + grow;
  const radius = kind === 'confirmed' ? 5 + grow : half;
  const side = 2 * (half - radius);
  const turn = (x: number, y: number) => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  return `M${radius - half} ${-half}h${side}${turn(1, 1)}v${side}${turn(-1, 1)}h${-side}${turn(-1, -1)}v${-side}${turn(1, -1)}z`;
}

/** The paths of a marker around 0, 0. The map paints them on a canvas and the lists as SVG. */
export function shapesOf({ kind, ring }: Look) {
  return {
    ...MARKER_COLOURS[kind],
    body: outline(kind, 0),
    ring: ring === 'none' ? null : outline(kind, 4),
    dashes: ring === 'dashed' ? [3.2, 2.6] : [],
    tick: kind === 'done' ? 'M-3.2 0.2l2.2 2.2l4.2 -4.6' : null,
    fontSize: kind === 'confirmed' ? 14 : 12,
  };
}

export const MARKER_PIXEL_RATIO = 2;

/** The image for a name that `imageName` made. */
export function paintMarker(name: string): ImageData | null {
  const [prefix, kind, letter = '', ring] = name.split(':');
  if (prefix !== 'marker') return null;
  const look = { kind, letter, ring } as Look;
  const shapes = shapesOf(look);
  // The image is no larger than the marker, because its size decides what it crowds out.
  const side =
    (shapes.ring
      ? MARKER_BOX
      : { confirmed: 28, possible: 24, deceased: 22, done: 18 }[look.kind]) * MARKER_PIXEL_RATIO;
  const pen = Object.assign(document.createElement('canvas'), {
    width: side,
    height: side,
  }).getContext('2d', { willReadFrequently: true });
  if (!pen) return null;
  const fill = (path: string, fillStyle: string) =>
    Object.assign(pen, { fillStyle }).fill(new Path2D(path));
  const stroke = (path: string, strokeStyle: string, lineWidth: number, dashes: number[] = []) => {
    Object.assign(pen, { strokeStyle, lineWidth }).setLineDash(dashes);
    pen.stroke(new Path2D(path));
  };

  pen.setTransform(MARKER_PIXEL_RATIO, 0, 0, MARKER_PIXEL_RATIO, side / 2, side / 2);
  if (shapes.ring) {
    fill(shapes.ring, '#ffffff');
    stroke(shapes.ring, RING_COLOUR, 3, shapes.dashes);
  }
  stroke(shapes.body, '#ffffff', 3);
  fill(shapes.body, shapes.fill);
  if (shapes.tick) stroke(shapes.tick, shapes.letter, 1.8);
  Object.assign(pen, {
    fillStyle: shapes.letter,
    font: `700 ${shapes.fontSize}px 'Inter Variable', sans-serif`,
    textAlign: 'center',
  });
  pen.fillText(letter, 0, shapes.fontSize * 0.36);
  return pen.getImageData(0, 0, side, side);
}
