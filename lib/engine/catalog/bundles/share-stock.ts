// Lines that need the same variant, on its own or as a part, share its stock. Pure.

interface Need {
  variantId: string;
  /** For one unit of the line. */
  quantity: number;
  /** Null when it is not tracked. */
  stock: number | null;
}

/** So many of a variant. A bundle needs its parts, and any other variant itself. */
export interface Claim extends Need {
  parts: Need[];
}

export const needsOf = (claim: Claim): Need[] => (claim.parts.length > 0 ? claim.parts : [{ ...claim, quantity: 1 }]);

/** For each claim, how many of it the stock covers once those before it have had theirs. Null is any number. */
export function shareStock(claims: Claim[]): (number | null)[] {
  const taken = new Map<string, number>();
  const takenOf = (variantId: string): number => taken.get(variantId) ?? 0;
  return claims.map((claim) => {
    const needs = needsOf(claim);
    const limits = needs.flatMap(({ variantId, quantity, stock }) =>
      stock === null ? [] : Math.floor((stock - takenOf(variantId)) / quantity),
    );
    if (limits.length === 0) return null;
    const covered = Math.max(0, Math.min(...limits));
    const served = Math.min(covered, claim.quantity);
    for (const { variantId, quantity } of needs) taken.set(variantId, takenOf(variantId) + served * quantity);
    return covered;
  });
}
