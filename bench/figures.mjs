export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** A prefix that is read from the cache counts at a tenth. */
export function weighInput(usages) {
  return sum(
    usages.map(
      (usage) => usage.input_tokens + usage.cache_creation_input_tokens + usage.cache_read_input_tokens / 10,
    ),
  );
}

export function showAmount(value, unit) {
  return `${Math.round(value).toLocaleString('en-US')} ${unit}`;
}

/** Meets its target when `value` is at most `most` times `reference`. */
export function compare(value, reference, { unit, most }) {
  if (reference === undefined) return { text: `${showAmount(value, unit)}; peer skipped: needs \`--peer\`` };
  const ratio = value / reference;
  return {
    text: `${showAmount(value, unit)} against ${showAmount(reference, unit)}: ${ratio.toFixed(2)}x`,
    isMet: ratio <= most,
  };
}

/** The median time of each job. They take turns, so that a busy moment slows them alike. */
export async function timeInTurns(jobs, rounds) {
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) times[index].push((await job()).ms);
  }
  return times.map(median);
}
