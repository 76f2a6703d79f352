import { TILT } from './lathe';
import { haze } from './paint';
import { at, group, oval, type Svg } from './svg';

/** Something that stands on the origin, with the room that it takes. Larger things are drawn larger. */
export interface Figure {
  svg: Svg;
  width: number;
  height: number;
}

export type Drawing = (colour: string) => Figure;

interface Extent {
  width: number;
  height: number;
  /** Half the width of what touches the ground. */
  foot: number;
  /** How far right of the origin a handle or a spout puts the middle. */
  middle?: number;
  /** Its foot is a straight edge, not a circle. */
  flat?: boolean;
  /** It stands on legs, so light gets underneath. */
  raised?: boolean;
}

const SHADOW = '#140c06';

export function figure({ width, height, foot, middle = 0, flat, raised }: Extent, ...parts: Svg[]): Figure {
  const depth = flat ? 12 : foot * TILT;
  const cast = oval(foot * 0.55, 0, foot * 1.7 + 40, depth * 1.7 + 14, haze(SHADOW), 0.34);
  const contact = oval(
    foot * 0.05,
    flat ? -3 : depth * 0.3,
    foot * 1.4,
    depth * 1.3 + 3,
    haze(SHADOW),
    raised ? 0.16 : 0.75,
  );
  return { svg: at(-middle, 0, cast, contact, ...parts), width, height };
}

export function scaled({ svg, width, height }: Figure, scale: number): Figure {
  return { svg: group(`scale(${scale})`, svg), width: width * scale, height: height * scale };
}

/** Side by side, the shorter ones a step nearer. A negative gap lets them overlap. */
export function row(figures: Figure[], gap = -24): Figure {
  const width = figures.reduce((sum, each) => sum + each.width + gap, -gap);
  const height = Math.max(...figures.map((each) => each.height));
  let left = -width / 2;
  const placed = figures.map((each) => {
    const x = left + each.width / 2;
    left += each.width + gap;
    return { ...each, svg: at(x, (1 - each.height / height) * 70, each.svg) };
  });
  const backToFront = placed.toSorted((a, b) => b.height - a.height);
  return { svg: backToFront.map(({ svg }) => svg).join(''), width, height };
}
