export const sectionKinds = [
  'banner',
  'categories',
  'new',
  'best-selling',
  'specials',
  'chosen',
  'manufacturers',
  'story',
] as const;

export type SectionKind = (typeof sectionKinds)[number];

export const MOST_SECTIONS = 20;
export const USUAL_COUNT = 8;
export const MOST_IN_A_SECTION = 24;

/** These have a picture and a button. The others list something. */
export const isPictured = (kind: SectionKind): kind is 'banner' | 'story' => kind === 'banner' || kind === 'story';
