import type { Dependency, ManifestReader } from '../dependency.ts';
import { readRequirement } from './python-requirement.ts';

export const reader: ManifestReader = { read, readExcerpt: (lines) => read(lines.join('\n')) };

function read(text: string): Dependency[] {
  return text
    .replaceAll(/(^|[ \t])#.*/gm, '')
    .replaceAll(/\\[ \t]*(\n|$)/g, ' ')
    .split('\n')
    .map((line) => line.replace(/^\s*(?:-e|--editable)[\s=]+(?=\S+:)/, '').replace(/\s--[a-z].*/, ''))
    .flatMap(readRequirement);
}
