import { lettersOf, toExternalName } from './mapping.ts';
import { type Settings, settingsSchema, traits } from './schema.ts';

export interface Setting {
  key: keyof Settings;
  /** In snake_case, as an input and in config.yml. */
  name: string;
  description: string;
  inFile: boolean;
  /** Never an input or a flag. */
  fileOnly: boolean;
  secret: boolean;
  additive: boolean;
  isSwitch: boolean;
  /** Markdown. */
  defaultText?: string;
}

export const SETTINGS: readonly Setting[] = settingsSchema.keyof().options.map(describeSetting);

/** Those that are also inputs and flags. */
export const GIVEN_SETTINGS: readonly Setting[] = SETTINGS.filter(({ fileOnly }) => !fileOnly);

/** Finds a setting whatever the case and the separators: `Min-Confidence`, `minConfidence`. */
export function findSetting(written: string): Setting | undefined {
  return SETTINGS.find(({ key }) => lettersOf(key) === lettersOf(written));
}

function describeSetting(key: keyof Settings): Setting {
  const schema = settingsSchema.shape[key];
  const itsTraits = traits.get(schema);
  if (!itsTraits) throw new Error(`${key} must be declared with setting().`);
  const fallback = schema.parse(undefined);
  return {
    key,
    name: toExternalName(key),
    fileOnly: false,
    secret: false,
    additive: false,
    isSwitch: typeof fallback === 'boolean',
    defaultText: fallback === undefined || typeof fallback === 'object' ? undefined : `\`${fallback}\``,
    ...itsTraits,
  };
}
