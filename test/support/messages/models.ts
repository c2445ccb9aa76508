export interface ModelLimits {
  window: number;
  output: number;
  minCached: number;
}

const CURRENT: ModelLimits = { window: 1_000_000, output: 128_000, minCached: 512 };
const LEGACY: ModelLimits = { window: 200_000, output: 64_000, minCached: 4096 };

export const MODELS: Record<string, ModelLimits> = {
  'claude-fable-5-2': CURRENT,
  'claude-fable-5-1': CURRENT,
  'claude-fable-5': CURRENT,
  'claude-opus-5-5': CURRENT,
  'claude-opus-5': CURRENT,
  'claude-sonnet-5-5': CURRENT,
  'claude-haiku-5-5': CURRENT,
  'claude-sonnet-5': { ...CURRENT, minCached: 1024 },
  'claude-sonnet-4-6': { ...CURRENT, minCached: 1024 },
  'claude-opus-4-8': { ...CURRENT, minCached: 1024 },
  'claude-opus-4-7': { ...CURRENT, minCached: 2048 },
  'claude-opus-4-6': { ...CURRENT, minCached: 4096 },
  'claude-opus-4-5': LEGACY,
  'claude-opus-4-5-20251101': LEGACY,
  'claude-haiku-4-5': LEGACY,
  'claude-haiku-4-5-20251001': LEGACY,
};
