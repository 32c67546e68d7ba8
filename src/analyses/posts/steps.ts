// The dashboard bundles this file, so it imports nothing.
const [MINUTE, HOUR, DAY, WEEK] = [60_000, 3_600_000, 86_400_000, 604_800_000];
const MAX_COLUMNS = 120;

const STEPS = [
  ...[1, 5, 15].map((count) => ({ step: `${count}m`, stepMs: count * MINUTE })),
  ...[1, 3, 6].map((count) => ({ step: `${count}h`, stepMs: count * HOUR })),
  { step: '1d', stepMs: DAY },
  ...[1, 2, 4, 13, 52, 520].map((count) => ({ step: `${count}w`, stepMs: count * WEEK })),
];

/** The shortest round step that cuts a span of time into few enough columns for a chart. */
export function stepFor(spanMs: number): { step: string; stepMs: number } {
  return STEPS.find(({ stepMs }) => spanMs / stepMs <= MAX_COLUMNS) ?? STEPS[STEPS.length - 1];
}
