import type { Settings } from './schema.ts';

/** From lowest to highest. */
const THRESHOLDS = ['proposeConfidence', 'minConfidence', 'actConfidence'] as const;

type Threshold = (typeof THRESHOLDS)[number];

/** The thresholds that the user chose. */
type Chosen = Partial<Pick<Settings, Threshold>>;

/** Pairs that are in the wrong order, the one that should be lower first. */
export function findConflicts(chosen: Chosen): [Threshold, Threshold][] {
  return THRESHOLDS.flatMap((lower, at) =>
    THRESHOLDS.slice(at + 1)
      .filter((higher) => (chosen[lower] ?? 0) > (chosen[higher] ?? 1))
      .map((higher): [Threshold, Threshold] => [lower, higher]),
  );
}

/** Moves the defaults out of the way of the chosen thresholds, so that the three stay in order. */
export function orderThresholds(settings: Settings, chosen: Chosen): Settings {
  const floor = chosen.proposeConfidence ?? 0;
  const ceiling = chosen.actConfidence ?? 1;
  const minConfidence = Math.min(Math.max(settings.minConfidence, floor), ceiling);
  return {
    ...settings,
    proposeConfidence: Math.min(settings.proposeConfidence, minConfidence),
    minConfidence,
    actConfidence: Math.max(settings.actConfidence, minConfidence),
  };
}
