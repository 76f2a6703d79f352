/** These say which of a basket's lines a promotion covers. */
export const goodsRuleKinds = ['products', 'categories', 'manufacturers'] as const;

/** These say who gets it. */
export const shopperRuleKinds = ['customers', 'groups', 'segments'] as const;

export const ruleKinds = [...goodsRuleKinds, ...shopperRuleKinds] as const;
export const ruleSides = ['include', 'exclude'] as const;

export type RuleKind = (typeof ruleKinds)[number];
export type RuleSide = (typeof ruleSides)[number];
