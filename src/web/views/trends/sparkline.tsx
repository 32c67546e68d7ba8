export function Sparkline({ counts }: { counts: number[] }) {
  const highest = Math.max(1, ...counts);
  const points = counts.map((count, at) => `${at},${1 - count / highest}`);
  return (
    <svg
      class="sparkline"
      viewBox={`0 0 ${Math.max(1, counts.length - 1)} 1`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <polyline points={points.join(' ')} />
    </svg>
  );
}
