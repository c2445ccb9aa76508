import { answer, finding } from './answers.ts';
import { openPullRequest, type Scenario, type ScenarioOptions } from './scenario.ts';

const BEFORE = `export function total(items) {
  assertList(items);
  let sum = 0;
  for (const item of items) sum += item.price;
  return sum;
}
`;

export const CART = `export function total(items) {
  let sum = 0;
  for (const item of items) sum += item.price;
  const mean = sum / items.length;
  const tax = mean * 19;
  const gross = sum - tax;
  return gross;
}
`;

/** On line 4 of the new file. */
export const DIVISION = finding({
  file: 'cart.js',
  quote: 'const mean = sum / items.length;',
  title: 'Divides by zero',
});

/** A small change to `cart.js`, in which the model by default finds `DIVISION`. */
export function openCart(options: Partial<ScenarioOptions> = {}): Promise<Scenario> {
  return openPullRequest({
    model: answer({ findings: [DIVISION] }),
    ...options,
    base: { 'cart.js': BEFORE, ...options.base },
    head: { 'cart.js': CART, ...options.head },
  });
}
