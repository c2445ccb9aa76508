import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../errors.ts';
import { cleanLine } from './clean-line.ts';

export interface FailedTest {
  name: string;
  /** The class or suite. */
  suite: string;
  message: string;
  /** The assertion and its stack, as the runner wrote them. */
  detail: string;
  /** As the report gives it, on the test or on its failure. */
  place?: string;
  passedOnRetry: boolean;
}

/** An element as the parser gives it: its children under its name, and its attributes under `:@`. */
type Element = Record<string, unknown> & { ':@'?: Record<string, string> };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  htmlEntities: true,
  removeNSPrefix: true,
  transformTagName: (name) => name.toLowerCase(),
  // With no DOCTYPE, entities cannot multiply, and a large report has many.
  processEntities: { enabled: true, maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
});

/** Reads JUnit XML. Counts come from the test cases, since the `tests` attribute is often wrong. */
export function readJunit(text: string): { tests: number; failed: FailedTest[] } {
  const xml = text.trim();
  if (xml === '') throw new InputError('it is empty');
  if (/<!ENTITY/.test(xml.slice(0, Math.max(xml.search(/<testsuite/i), 0))))
    throw new InputError('it declares entities');
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    throw new InputError(
      `it is truncated or not XML (line ${validity.err.line}: ${validity.err.msg.slice(0, 100)})`,
    );

  const roots: Element[] = parser.parse(xml);
  const cases = find(roots, 'testcase');
  // A suite that could not start has an error of its own, and no test case.
  const broken = find(roots, 'testsuite').filter((suite) =>
    childrenOf(suite).some((child) => 'error' in child || 'failure' in child),
  );
  if (cases.length + broken.length === 0) throw new InputError('it holds no test case');
  return { tests: cases.length, failed: [...cases, ...broken].flatMap(toFailure) };
}

function toFailure(test: Element): FailedTest[] {
  const child = (...names: string[]): Element | undefined =>
    childrenOf(test).find((one) => names.some((name) => name in one));
  const lasting = child('failure', 'error');
  const failure = lasting ?? child('flakyfailure', 'flakyerror');
  if (!failure) return [];

  const { name = 'unnamed', classname = '', ...own } = test[':@'] ?? {};
  const { message = '', ...its } = failure[':@'] ?? {};
  const detail = textOf(failure).split('\n').map(cleanLine).join('\n').trim();
  const { file, line = '' } = its.file ? its : own;
  // Some runners put only "Failed" in the message.
  const said = message.trim().length > 8 ? message.split('\n').map(cleanLine).join('\n') : detail || message;
  return [
    {
      name,
      suite: classname,
      message: said.trim(),
      detail,
      place: file && `${file}:${line}`,
      passedOnRetry: !lasting,
    },
  ];
}

function childrenOf(element: Element): Element[] {
  return Object.values(element).find((value) => Array.isArray(value)) ?? [];
}

function find(elements: readonly Element[], name: string): Element[] {
  return elements.flatMap((element) => [
    ...(name in element ? [element] : []),
    ...find(childrenOf(element), name),
  ]);
}

function textOf(element: Element): string {
  return typeof element['#text'] === 'string' ? element['#text'] : childrenOf(element).map(textOf).join('\n');
}
