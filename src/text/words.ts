export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  // The first use of a locale loads its data, which takes about 20 ms.
  const shown = Number.isInteger(count) && Math.abs(count) < 1000 ? count : count.toLocaleString('en-US');
  return `${shown} ${count === 1 ? noun : nouns}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Cuts to `length` with an ellipsis, never inside a surrogate pair. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** `a, b, c and 4 more` */
export function listSome(items: readonly string[], most = 3): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export function formatUsd(amount: number): string {
  return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 3 : 2)}`;
}

export function formatPercent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
