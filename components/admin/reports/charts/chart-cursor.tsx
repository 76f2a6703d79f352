'use client';

import { clsx } from 'clsx';
import { type PointerEvent, type ReactNode, useState } from 'react';

interface Reading {
  /** In percent of the chart's height, from its top. */
  y: number;
  days: string;
  value: string;
}

export interface CursorPoint {
  x: number;
  now: Reading;
  before?: Reading;
}

const readingsOf = ({ now, before }: CursorPoint): Reading[] => (before ? [now, before] : [now]);

/** Lies over a chart, and tells the values under the pointer. To a keyboard and a screen reader it is a slider. */
export function ChartCursor({ label, points }: { label: string; points: CursorPoint[] }): ReactNode {
  const last = points.length - 1;
  const [at, setAt] = useState(last);
  const [isPointed, setIsPointed] = useState(false);
  const point = points[Math.min(at, last)];
  if (!point) return null;
  const readings = readingsOf(point);

  function follow({ clientX, currentTarget }: PointerEvent): void {
    const { x, width } = currentTarget.getBoundingClientRect();
    setAt(Math.max(0, Math.min(last, Math.round((last * (clientX - x)) / width))));
    setIsPointed(true);
  }

  return (
    <div
      onPointerDown={follow}
      onPointerMove={follow}
      // A finger leaves as it is lifted, which is when its owner can read.
      onPointerLeave={({ pointerType }) => setIsPointed(pointerType === 'touch')}
      className="absolute inset-0 touch-pan-y rounded-xs outline-accent outline-offset-4 has-focus-visible:outline-2"
    >
      <input
        type="range"
        max={last}
        value={Math.min(at, last)}
        onChange={({ target }) => setAt(target.valueAsNumber)}
        aria-label={label}
        aria-valuetext={readings.map(({ days, value }) => `${days}: ${value}`).join('; ')}
        className="peer pointer-events-none absolute inset-0 size-full opacity-0"
      />
      <div aria-hidden className={clsx('pointer-events-none', !isPointed && 'hidden peer-focus:block')}>
        <div className="absolute inset-y-0 w-px bg-edge" style={{ insetInlineStart: `${point.x}%` }}>
          {readings.toReversed().map((reading) => (
            <span
              key={reading.days}
              className={clsx(
                'absolute size-2.5 -translate-1/2 rounded-full ring-2 ring-page',
                reading === point.now ? 'bg-accent' : 'bg-edge',
              )}
              style={{ top: `${reading.y}%` }}
            />
          ))}
        </div>
        <div
          className="absolute bottom-full z-10 -mb-3 w-max space-y-0.5 rounded-control bg-ink px-2.5 py-1.5 text-page shadow-lg"
          style={{ insetInlineStart: `${point.x}%`, translate: `-${point.x}%` }}
        >
          {readings.map((reading) => (
            <p
              key={reading.days}
              dir="auto"
              className={clsx('flex justify-between gap-4', reading !== point.now && 'opacity-75')}
            >
              {reading.days}
              <span className="font-semibold">{reading.value}</span>
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}
