export const bundleLimits = { parts: 50, quantity: 999 };
