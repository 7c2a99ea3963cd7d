import type { LoadResult } from '../../../result/types';
import type { Child } from './dom';
import type { Kit } from './kit';

/** Percentiles over the course of a load run. A red tick below marks an interval with errors. */
export function latencyChart({ el, svg }: Kit, timeline: LoadResult['timeline']): Child {
  const points = timeline.filter(({ count }) => count > 0);
  if (points.length === 0) return undefined;
  const [width, height, left, right, top, bottom] = [1000, 240, 70, 975, 12, 206];
  const series = ['p50', 'p95', 'p99'] as const;

  /** Round values from 0, in steps of 1, 2 or 5 times a power of ten. */
  const stepFor = (most: number, count: number): number => {
    const power = 10 ** Math.floor(Math.log10(most / count));
    return power * ([1, 2, 5].find((factor) => factor * power * count >= most) ?? 10);
  };
  const ticks = (step: number, end: number): number[] =>
    Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, index) => index * step);
  const label = (value: number, unit: string): string => `${Number((value / 1000).toPrecision(4))} ${unit}`;

  const slowest = Math.max(1, ...points.map(({ p99 }) => p99));
  const yStep = stepFor(slowest, 5);
  const yEnd = Math.ceil(slowest / yStep) * yStep;
  const xEnd = Math.max(1, ...timeline.map(({ atMs }) => atMs));
  const x = (ms: number): number => left + ((right - left) * ms) / xEnd;
  const y = (microseconds: number): number => bottom - ((bottom - top) * microseconds) / yEnd;

  const chart = svg(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'Latency over time' },
    ...ticks(yStep, yEnd).flatMap((value) => [
      svg('line', { class: 'grid', x1: left, x2: right, y1: y(value), y2: y(value) }),
      svg('text', { x: left - 8, y: y(value) + 4, 'text-anchor': 'end' }, label(value, 'ms')),
    ]),
    ...ticks(stepFor(xEnd, 8), xEnd).map((ms) =>
      svg('text', { x: x(ms), y: height - 8, 'text-anchor': 'middle' }, label(ms, 's')),
    ),
    ...series.map((name) => {
      const path = points.map((point) => `${x(point.atMs)},${y(point[name])}`).join('L');
      // The closing `h0` makes a dot of a single point.
      return svg('path', { class: name, d: `M${path}h0`, 'stroke-width': points.length > 1 ? 2 : 8 });
    }),
    ...points
      .filter(({ errorCount }) => errorCount > 0)
      .map(({ atMs }) =>
        svg('rect', { class: 'errors', x: x(atMs) - 1.5, y: bottom + 3, width: 3, height: 7 }),
      ),
    ...points.map((point) => {
      const figures = series.map((name) => `${name} ${label(point[name], 'ms')}`).join(', ');
      const tip = `${label(point.atMs, 's')}: ${figures}; ${point.count} requests, ${point.errorCount} errors`;
      const span = (right - left) / timeline.length;
      const box = { class: 'probe', x: x(point.atMs) - span / 2, y: top, width: span, height: bottom - top };
      return svg('rect', box, svg('title', {}, tip));
    }),
  );
  const keys = [...series, ...(points.some(({ errorCount }) => errorCount > 0) ? ['errors'] : [])];
  return el(
    'div.card.chart',
    el(
      'div.line',
      el('b.title', 'Latency'),
      keys.map((key) => el(`span.key.${key}`, key)),
    ),
    chart,
  );
}
