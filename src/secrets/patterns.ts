import { isFiller, looksLikePassword, looksRandom } from './looks.ts';
import { type Secret, secretAt } from './secret.ts';

interface Pattern {
  kind: string;
  /** Ends with the secret, as its last group that matched. Every repeat is bounded, to keep time linear. */
  shape: RegExp;
  isReal(value: string): boolean;
}

const QUOTE = String.raw`\\?["'\x60]`;
const STAGE = String.raw`(?:[_-]?(?:prod|production|live|staging|dev|test|value|base|\d))?`;
const TYPE = '(?:: ?&?[a-z]{3,10}| string)?';
const ASSIGN = String.raw`(?:${QUOTE}\]?)?${TYPE}[ \t]{0,40}(?::=|=>|[:=])`;
const QUOTED = String.raw`\s{0,40}[bru@]?${QUOTE}([^\s"'\x60\\]{8,512})(?=${QUOTE}|…)`;
const BARE = String.raw`[ \t]{0,40}([\w+/][\w+/=.~!@#$%^*-]{7,511})(?=[\s"'\x60&;…]|\\[nr"]|$)`;

function assignedTo(names: string): RegExp {
  return new RegExp(`(?:${names})${STAGE}${ASSIGN}(?:${QUOTED}|${BARE})`, 'gi');
}

const isNotFiller = (value: string): boolean => !isFiller(value);
const isLongAndRandom = (value: string): boolean => value.length >= 16 && looksRandom(value);

/** The more exact come first, and name a secret that several match. */
const PATTERNS: Pattern[] = [
  { kind: 'AWS access key ID', shape: /\b((?:AKIA|ASIA)[A-Z\d]{16})\b/g, isReal: isNotFiller },
  { kind: 'Google API key', shape: /\b(AIza[\w-]{35})(?![\w-])/g, isReal: isNotFiller },
  {
    kind: 'JSON Web Token',
    shape: /(?<![\w-])(eyJ[\w-]{10,2000}\.eyJ[\w-]{10,8000}\.[\w-]{20,2000})/g,
    isReal: isIssuedToken,
  },
  { kind: 'AWS secret access key', shape: assignedTo('secret_?access_?key'), isReal: isLongAndRandom },
  {
    kind: 'password in a URL',
    shape: /:\/\/[^\s:/@"'`]{0,100}:([^\s/@"'`]{6,256})(?=@[\w[])/g,
    isReal: (value) => looksLikePassword(decodePercents(value)),
  },
  {
    kind: 'access token',
    shape: /\b(?:Bearer|Authorization["']?: ?["']?(?:Basic|[Tt]oken)) ([\w+/=.~-]{20,2000})/g,
    isReal: isLongAndRandom,
  },
  { kind: 'password', shape: /<password>([^\s<]{8,256})(?=<\/)/gi, isReal: looksLikePassword },
  { kind: 'password', shape: assignedTo('pass(?:word|wd|phrase)|pwd|_pass'), isReal: looksLikePassword },
  {
    kind: 'secret key',
    shape: assignedTo('secret|(?:api|access|account|auth|encryption|master|private|secret|signing)[_-]?key'),
    isReal: (value) => value.length >= 12 && looksLikePassword(value),
  },
  {
    kind: 'access token',
    shape: assignedTo('(?<!(?:page|next|continuation|publickey|cancel)[_-]?)token'),
    isReal: isLongAndRandom,
  },
];

export function findByPattern(text: string): Secret[] {
  return PATTERNS.flatMap((pattern) =>
    Array.from(text.matchAll(pattern.shape)).flatMap((match) => {
      const value = match[1] ?? match[2] ?? '';
      const start = match.index + match[0].length - value.length;
      return pattern.isReal(value) ? [secretAt(pattern.kind, value, start, match.index)] : [];
    }),
  );
}

/** Not jwt.io's sample, nor one of the many made from it. */
function isIssuedToken(token: string): boolean {
  const [, claims = '', signature = ''] = token.split('.');
  const isSample = /"sub": ?"1234567890"|"John Doe"/.test(Buffer.from(claims, 'base64url').toString());
  return !isSample && !isFiller(signature);
}

/** An escape's digits would make any word look random. Escaped twice, it is still one character. */
function decodePercents(value: string): string {
  return value.replaceAll(/%(?:25)?([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
