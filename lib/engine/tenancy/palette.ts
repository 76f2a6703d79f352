export const colourTokens = ['background', 'surface', 'text', 'accent', 'onAccent'] as const;
export type ColourToken = (typeof colourTokens)[number];
export type Palette = Record<ColourToken, string>;
