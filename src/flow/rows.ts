import { extname } from 'node:path';
import { Fault } from '../problem/fault';
import type { SourceFile } from '../problem/source';
import { readJsonFile } from '../value/json-file';
import { isMap, type ValueMap } from '../value/value';

const TABLES = ['.csv', '.tsv', '.txt'];

/** The rows of a data file. There is always at least one, since a flow that never ran must not pass. */
export async function readRows(file: SourceFile): Promise<ValueMap[]> {
  const extension = extname(file.path).toLowerCase();
  if (extension !== '.json' && !TABLES.includes(extension)) {
    throw new Fault('file', `${file.path} is not a kind of file that rows are read from`, {
      hint: 'Name a .csv, .tsv, .txt or .json file, or list the rows under "data".',
    });
  }
  let rows: ValueMap[] = [];
  if (file.text.trim() !== '')
    rows = extension === '.json' ? jsonRows(file) : (await import('./text/csv')).csvRows(file);
  if (rows.length > 0) return rows;
  throw new Fault('file', `${file.path} has no rows`, {
    span: file.span(0, file.lineText(1).length),
    hint:
      extension === '.json'
        ? 'List at least one object.'
        : 'The first line names the columns. Add at least one line below it.',
  });
}

function jsonRows(file: SourceFile): ValueMap[] {
  const { value, itemStarts } = readJsonFile(file);
  const refusal = (message: string, at: number): Fault =>
    new Fault('file', message, {
      span: file.span(at, at + 1),
      hint: 'Write the rows as [{ "user": "ada" }, { "user": "bob" }].',
    });
  if (!Array.isArray(value)) throw refusal(`${file.path} is not a list of rows`, file.text.search(/\S/));
  return value.map((row, index) => {
    if (isMap(row)) return row;
    throw refusal(`row ${index + 1} of ${file.path} is not an object`, itemStarts[index] ?? 0);
  });
}
