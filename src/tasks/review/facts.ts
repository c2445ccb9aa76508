import { type ChangedFile, countChangedLines, linesOf, touchedPaths } from '../../change/changed-file.ts';
import { isManifest, isProse } from '../../change/path-kinds.ts';
import { sensitivePathTest } from '../../change/sensitive-paths.ts';
import { detectHiddenText, isAimedAtReviewer } from '../../checks/hidden-text.ts';
import type { ChangeFacts } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Change } from './gather.ts';

export function establishFacts(subject: Subject, { files, rules }: Change, settings: Settings): ChangeFacts {
  const isSensitive = sensitivePathTest(settings);
  const paths = touchedPaths(files);
  const isPlainProse = (file: ChangedFile): boolean =>
    file.content === 'text' && !file.modeChange && isProse(file.path) && isProse(file.oldPath);
  const texts = [
    { where: 'the title or description', lines: `${subject.title}\n${subject.description}`.split('\n') },
    ...files.map((file) => ({
      where: file.path,
      lines: [file.path, ...linesOf(file, 'added').map(({ text }) => text)],
    })),
  ];
  return {
    changedLines: countChangedLines(files),
    sensitive: paths.filter((path) => isSensitive(path) || rules.some(({ source }) => source === path)),
    manifests: paths.filter(isManifest),
    notProse: files.filter((file) => !isPlainProse(file)).map(({ path }) => path),
    hiddenText: texts
      .filter(({ lines }) => lines.some(detectHiddenText) || isAimedAtReviewer(lines.join('\n')))
      .map(({ where }) => where),
    fromDiffFile: subject.snapshot === undefined,
  };
}
