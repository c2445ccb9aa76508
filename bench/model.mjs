import { answer, finding } from '../test/support/answers.ts';
import { startMessagesApi } from '../test/support/messages-api.ts';

const FILE_HEADING = /^(.+) \((?:added|modified|renamed)\b.*\)$/;
const ADDED_LINE = /^(\d+) \+ (.*\w{3}.*)$/;

/** Lends a model that reports the first added line of each batch, and confirms it when asked. */
export async function withModel(use) {
  const model = await startMessagesApi({ script: ({ text }) => answer({ findings: blameFirstLine(text) }) });
  try {
    return await use(model);
  } finally {
    await model.close();
  }
}

function blameFirstLine(prompt) {
  let file;
  for (const row of prompt.split('\n')) {
    const [, line, quote] = ADDED_LINE.exec(row) ?? [];
    if (file && quote) return [finding({ file, line: Number(line), quote })];
    file = FILE_HEADING.exec(row)?.[1] ?? file;
  }
  return [];
}
