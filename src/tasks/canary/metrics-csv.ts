import { parse } from 'csv-parse/sync';
import { InputError } from '../../errors.ts';
import { lettersOf } from '../../settings/mapping.ts';

const COLUMNS = ['time', 'metric', 'baseline', 'canary'];
const TRAITS = ['direction', 'critical', 'tolerance', 'kind'];
const MISSING = /^(|nan|n\/?a|null|-|#n\/a|#div\/0!|[+-]?inf(inity)?)$/i;

interface Row {
  line: number;
  cells: Record<string, string>;
}

/** Reads CSV as spreadsheets save it, into the form of the JSON file. */
export function readMetricsCsv(text: string): unknown[] {
  const { rows, delimiter } = readRows(text);
  const values = rows.flatMap(({ cells }) => [cells.baseline ?? '', cells.canary ?? '']);
  // `1,234` alone could be either, so only a value that cannot be a thousand settles it.
  const hasDecimalComma = values.some((value) =>
    /^-?(0,\d+|\d+,(\d{1,2}|\d{4,})|\d{4,},\d+)(e[+-]?\d+)?%?$/i.test(value),
  );
  const read = ({ line, cells }: Row, column: string): number => {
    const written = cells[column] ?? '';
    if (MISSING.test(written)) return Number.NaN;
    const plain = written.replace('−', '-').replace(hasDecimalComma ? /^([^.]*),/ : /^$/, '$1.');
    const isAmbiguous =
      (hasDecimalComma && written.includes('.')) ||
      (delimiter === ';' &&
        values.every((value) => /^\d{1,3}(\.\d{3})*$/.test(value)) &&
        written.includes('.'));
    if (!isAmbiguous && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)? ?%?$/i.test(plain))
      return Number.parseFloat(plain) / (plain.endsWith('%') ? 100 : 1);
    throw new InputError(
      `line ${line}: ${column} is ${JSON.stringify(written)}. Expected a plain number, with no unit or thousands separator, and one kind of decimal mark in the file`,
    );
  };

  const byMetric = new Map<string, Row[]>();
  for (const row of rows) {
    const key = row.cells.metric?.toLowerCase();
    if (!key)
      throw new InputError(
        `line ${row.line}: the metric has no name. Fill it in on every row, and remove any totals or notes`,
      );
    byMetric
      .set(key, byMetric.get(key) ?? [])
      .get(key)
      ?.push(row);
  }
  return [...byMetric.values()].map(inTimeOrder).map((own) => ({
    name: own[0]?.cells.metric,
    ...Object.fromEntries(
      TRAITS.map((trait) => [trait, own.find(({ cells }) => cells[trait])?.cells[trait]]),
    ),
    baseline: own.map((row) => read(row, 'baseline')),
    canary: own.map((row) => read(row, 'canary')),
  }));
}

function readRows(text: string): { rows: Row[]; delimiter: string } {
  const lines = text.split('\n');
  const start = lines.findIndex((line) =>
    COLUMNS.every((column) =>
      line.split(/[,;\t|]/).some((cell) => columnOf(cell.replaceAll('"', '')) === column),
    ),
  );
  if (start < 0) throw new InputError(`no line names the columns ${COLUMNS.join(', ')}`);
  const delimiter = /[,;\t|]/.exec(lines[start] ?? '')?.[0] ?? ',';
  const options = {
    delimiter,
    trim: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
    skip_empty_lines: true,
    info: true,
  };
  // With `info`, a record comes with its line, which the library's types do not say.
  const [header, ...records] = parse(
    '\n'.repeat(start) + lines.slice(start).join('\n'),
    options,
  ) as unknown as { record: string[]; info: { lines: number } }[];
  const names = header?.record.map(columnOf) ?? [];
  const rows = records.flatMap(({ record, info: { lines: line } }) => {
    if (record.slice(names.length).some(Boolean))
      throw new InputError(
        `line ${line} has more cells than there are columns. Put quotes around a value that holds "${delimiter}"`,
      );
    // Full-width digits are digits, but a name must still match the one in config.yml.
    const tidy = (cell: string, name: string): string =>
      (name === 'metric' ? cell : cell.normalize('NFKC')).trim();
    const cells = Object.fromEntries(names.map((name, index) => [name, tidy(record[index] ?? '', name)]));
    return lettersOf(cells.baseline ?? '') === 'baseline' ? [] : [{ line, cells }];
  });
  return { rows, delimiter };
}

function columnOf(heading: string): string {
  return lettersOf(heading.normalize('NFKC'));
}

/** Times in a form that could be misread, such as 01/02/2026, leave the rows as they are. */
function inTimeOrder(rows: Row[]): Row[] {
  const timeOf = ({ cells: { time = '' } }: Row): number =>
    /^\d{4}-\d\d-\d\d/.test(time) ? Date.parse(time) : Number(time);
  return rows.some((row) => Number.isNaN(timeOf(row)))
    ? rows
    : rows.toSorted((a, b) => timeOf(a) - timeOf(b));
}
