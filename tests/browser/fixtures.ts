import { test as base, expect } from '@playwright/test';

export { expect };

/** In every spec, a page that breaks its content security policy fails the test. */
export const test = base.extend({
  /** What browsers have refused so far. A test that provokes a refusal takes it out. */
  violations: [
    async ({ browser }, use) => {
      const violations = [];
      function watch(context) {
        context.on('console', (message) => {
          const isOfPolicy = /Content[- ]Security[- ]Policy/i.test(message.text());
          if (isOfPolicy) violations.push(`${message.page()?.url()}: ${message.text()}`);
        });
      }
      browser.on('context', watch);
      await use(violations);
      browser.off('context', watch);
      expect(violations).toEqual([]);
    },
    { auto: true },
  ],
});
