import type { Coverage } from '../../result/types';
import { plural } from '../wording';
import { blocks, folded } from './markup';
import type { Page } from './page';

const OPEN_ROWS = 10;

export function coverageSection(page: Page, { document, operations, unmatched }: Coverage): string {
  const missed = operations.filter(({ calls }) => calls === 0).map(({ method, path }) => `${method} ${path}`);
  const called = operations.length - missed.length;
  // Rounded down, so that 100% means all.
  const share = operations.length > 0 ? ` (${Math.floor((100 * called) / operations.length)}%)` : '';
  const list = (title: string, noun: string, items: string[]): string | false =>
    items.length > 0 &&
    folded(
      `${plural(items.length, noun)} ${title}`,
      page.table(['Method and path'], items, noun, (item) => [page.code(item)]),
      items.length <= OPEN_ROWS,
    );
  return blocks(
    '### OpenAPI coverage',
    `Called **${called} of ${plural(operations.length, 'operation')}**${share} in ${page.code(document)}.`,
    list('never called', 'operation', missed),
    list('that matched no operation', 'request', unmatched),
  );
}
