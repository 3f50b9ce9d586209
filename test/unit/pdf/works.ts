/** Made-up entries, each as its printed lines. */
export const WORKS = [
  ['Alder, B. and Birch, C. (2019). Sorting of gravel in', 'braided rivers. Journal of Pebbles 12, 101–119.'],
  ['Cedar, D. (2020). A tracer study. River Notes 3, 7–9.'],
  [
    'Dogwood, E., Elm, F., Fir, G., Gorse, H., Hazel, I.,',
    'Ivy, J. and Juniper, K. (2018). Floods and the stones',
    'they carry. Stream Letters 44, 310–322.',
  ],
  ['Larch, M. (2015). Bed load. Example Press, Oxford.'],
  ['Maple, N. and Oak, P. (2021). Magnets for finding', 'Buried Tracers. Field Methods 8, 55–61.'],
  ['Rowan, S. (2017). Counting pebbles by hand and by', 'machine. Journal of Pebbles 10, 1–14.'],
];

export const ENTRIES = WORKS.map((lines) => lines.join(' '));

/** The works' lines, with a prefix for each first line and another for the rest. */
export function list(first: (number: number) => string, rest: string, between: string[] = []): string[] {
  return WORKS.flatMap(([opening, ...lines], index) => [
    first(index + 1) + opening,
    ...lines.map((line) => rest + line),
    ...between,
  ]);
}

export const NUMBERED = list((number) => `[${number}] `, '   ');
export const HANGING = list(() => '', '  ');
