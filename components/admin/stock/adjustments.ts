/** What staff choose between. The direction is part of the choice, since a phone's number pad has no minus. */
export const adjustments = [
  { code: 'delivery', reason: 'delivery', sign: 1 },
  { code: 'damage', reason: 'damage', sign: -1 },
  { code: 'more', reason: 'correction', sign: 1 },
  { code: 'fewer', reason: 'correction', sign: -1 },
] as const;
