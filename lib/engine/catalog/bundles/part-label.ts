import type { PartView } from './parts';

export const partLabel = ({ name, quantity }: PartView): string => `${quantity} × ${name}`;
