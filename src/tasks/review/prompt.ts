import { posix } from 'node:path';
import prompts from 'second-look:prompts';
import { type ChangedFile, linesOf } from '../../change/changed-file.ts';
import type { Subject } from '../../hosts/host.ts';
import type { Log } from '../../log.ts';
import { fence, fill } from '../../model/prompt-text.ts';
import type { Settings } from '../../settings/schema.ts';
import { readSaved } from '../../text/decode.ts';
import { truncate } from '../../text/words.ts';
import type { Change } from './gather.ts';

export interface Prompt {
  system: string;
  message: string;
}

const RULES_FILES = ['architecture-rules.md', 'coding-standards.md'];
const SIGNS = { added: '+', removed: '-', context: ' ' };

export async function writePrompt(
  subject: Subject,
  change: Change,
  settings: Settings,
  log: Log,
): Promise<Prompt> {
  const rules = await Promise.all(
    RULES_FILES.map(async (name) => {
      const path = posix.join(settings.configDir, name);
      const bytes = await subject.trusted.bytes(path);
      return bytes ? `<rules from="${path}">\n${readSaved(bytes, path, log).trim()}\n</rules>` : '';
    }),
  );
  const system = fill(prompts['system.md'] ?? '', { language: settings.language });
  const message = fill(prompts['change.md'] ?? '', {
    date: new Date().toISOString().slice(0, 10),
    rules: rules.filter(Boolean).join('\n\n'),
    instructions: settings.instructions,
    description: fence(truncate(`${subject.title}\n\n${subject.description}`.trim(), 8000)),
    files: fence(change.files.map((file) => describeFile(file, change)).join('\n')),
    diff: change.files
      .filter((file) => !change.omissions.has(file))
      .map((file) => fence(showFile(file, change)))
      .join('\n\n'),
  });
  return { system, message };
}

function describeFile(file: ChangedFile, { omissions }: Change): string {
  const omission = omissions.get(file);
  const notes = [
    file.status === 'renamed' ? `renamed from ${showPath(file.oldPath)}` : file.status,
    file.content === 'symlink' && 'a symbolic link',
    file.modeChange && `mode ${file.modeChange.from} to ${file.modeChange.to}`,
    omission
      ? `not shown: ${omission.reason}`
      : `+${linesOf(file, 'added').length} -${linesOf(file, 'removed').length}`,
  ];
  return `${showPath(file.path)} (${notes.filter(Boolean).join(', ')})`;
}

function showFile(file: ChangedFile, change: Change): string {
  const hunks = file.hunks.map(({ lines }) =>
    lines
      .map(
        ({ kind, text, oldLine, newLine }) =>
          `${kind === 'removed' ? oldLine : newLine} ${SIGNS[kind]} ${text}`,
      )
      .join('\n'),
  );
  return `${describeFile(file, change)}\n${hunks.join('\n⋯\n')}`;
}

function showPath(path: string): string {
  return /\p{Cc}/u.test(path) ? JSON.stringify(path) : path;
}
