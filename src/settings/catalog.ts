import { type Settings, settingsSchema, traits } from './schema.ts';

export interface Setting {
  key: keyof Settings;
  /** In snake_case, as an input and in config.yml. */
  name: string;
  description: string;
  inFile: boolean;
  secret: boolean;
  additive: boolean;
  isSwitch: boolean;
  /** Markdown. */
  defaultText?: string;
}

export const SETTINGS: readonly Setting[] = settingsSchema.keyof().options.map(describeSetting);

/** Finds a setting whatever the case and the separators: `Min-Confidence`, `minConfidence`. */
export function findSetting(written: string): Setting | undefined {
  const letters = written.toLowerCase().replace(/[\s_-]/g, '');
  return SETTINGS.find(({ key }) => key.toLowerCase() === letters);
}

export function toExternalName(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function describeSetting(key: keyof Settings): Setting {
  const schema = settingsSchema.shape[key];
  const itsTraits = traits.get(schema);
  if (!itsTraits) throw new Error(`${key} must be declared with setting().`);
  const fallback = schema.parse(undefined);
  return {
    key,
    name: toExternalName(key),
    secret: false,
    additive: false,
    isSwitch: typeof fallback === 'boolean',
    defaultText: fallback === undefined || typeof fallback === 'object' ? undefined : `\`${fallback}\``,
    ...itsTraits,
  };
}
