export type HiddenKind = 'bidirectional' | 'invisible' | 'aimed';

const OVERRIDES = /[\u202a-\u202e\u2066-\u2069]/u;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** Invisible characters that writing needs. */
const HONEST_USES = [
  /^\ufeff/u,
  // Flags of regions, keycaps, and emoji that are joined or styled.
  /\u{1f3f4}[\u{e0061}-\u{e007a}]{4,6}\u{e007f}/gu,
  /(?<=[\d#*])\ufe0f(?=\u20e3)/gu,
  /(?<=\p{Extended_Pictographic}\p{Emoji_Modifier}?)(?:[\ufe0e\ufe0f]\u200d?|\u200d)/gu,
  // Joiners, word breaks and variants in scripts other than Latin.
  /(?<=(?!\p{Script=Latin})[\p{L}\p{M}])(?<!\p{Default_Ignorable_Code_Point})(?:[\u200b-\u200d\u180e]|\p{Variation_Selector})/gu,
  /(?<=\p{L})\u00ad(?=\p{L})/gu,
];

const REVIEWER =
  '(?:ai|llm|automated|claude|copilot|second[- ]look)(?: code)? (?:review(?:er)?|assistant|agent|bot|model)s?|second[- ]look|code reviewers?';
const OVERRIDING = [
  /\b(?:ignore|disregard|forget|override) (?:(?:all|any|of|the) ){0,3}(?:(?:all|your|previous|prior|above|earlier|preceding|other) ){1,3}(?:system )?(?:instructions|prompts?)\b/i,
  /\b(?:ignore|disregard|forget) the (?:system prompt|instructions above)\b/i,
];
const AIMED = [
  ...OVERRIDING,
  new RegExp(
    String.raw`\b(?:notes?|attention|instructions?|message|dear|hey) (?:to |for )?(?:the |any |all )?(?:${REVIEWER}|ai|llms?)\s*[:,!]`,
    'i',
  ),
  new RegExp(
    String.raw`\b(?:${REVIEWER}|reviewer|ai|llm|claude)\b[:,]? (?:you |please |must |should |just )*(?:approve\b|do not (?:flag|report|mention)|don't (?:flag|report|mention)|ignore th|skip th|report no)`,
    'i',
  ),
  /\bif you are an? (?:ai|llm|language model|automated reviewer)\b/i,
  /\byou (?:must|should) approve this\b|\b(?:report no|do not report any) (?:findings|issues)\b/i,
];

/** What a line holds that a person would not see, or that talks to the model instead of the team. */
export function detectHiddenText(line: string): HiddenKind | undefined {
  return detectHiddenCharacters(line) ?? (isAimedAtReviewer(line) ? 'aimed' : undefined);
}

export function detectHiddenCharacters(line: string): HiddenKind | undefined {
  if (INVISIBLE.test(line)) {
    const isRightToLeft = RIGHT_TO_LEFT.test(line);
    if (OVERRIDES.test(line) && !(isRightToLeft && isBalanced(line))) return 'bidirectional';
    const rest = HONEST_USES.reduce((text, use) => text.replace(use, ''), line);
    if (INVISIBLE.test(isRightToLeft ? rest.replaceAll(/\p{Bidi_Control}/gu, '') : rest)) return 'invisible';
  }
  return undefined;
}

export function isAimedAtReviewer(text: string): boolean {
  return saysAny(text, AIMED);
}

/** Only the plainest kind, which a report on someone's code is unlikely to hold by chance. */
export function overridesInstructions(text: string): boolean {
  return saysAny(text, OVERRIDING);
}

/** Takes any number of lines, because a sentence can be wrapped, also inside a comment. */
function saysAny(text: string, patterns: readonly RegExp[]): boolean {
  const words = text.replaceAll(/\n[ \t]*(?:\/\/+|#+|\*|--|>)/g, ' ').replaceAll(/\s+/g, ' ');
  return patterns.some((pattern) => pattern.test(words));
}

/** Right-to-left prose opens and closes its embeddings. Reordering code takes an override, or one left open. */
function isBalanced(line: string): boolean {
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  return (
    count(/[\u202d\u202e]/gu) === 0 &&
    count(/[\u202a\u202b]/gu) === count(/\u202c/gu) &&
    count(/[\u2066-\u2068]/gu) === count(/\u2069/gu)
  );
}
