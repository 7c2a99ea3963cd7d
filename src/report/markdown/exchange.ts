import type { Exchange, HeaderLine } from '../../result/types';
import type { Value } from '../../value/value';
import { curlCommand } from '../curl';
import { bodyText, cut } from '../wording';
import { blocks, fence, folded } from './markup';
import { more, type Page } from './page';

const MAX_HEADERS = 40;

/** Request, response and the command that repeats the request, each folded away. */
export function exchangeDetails(page: Page, exchange: Exchange): string {
  const { method, url, status, request, response } = exchange;
  const command = curlCommand(exchange);
  // Half a command would run, and send something else.
  const fits = command !== undefined && command.length <= 2 * page.detail.body + 1000;
  return blocks(
    request && folded('Request', message(page, `${method} ${url}`, request)),
    response && folded('Response', message(page, `HTTP ${status ?? ''}`, response)),
    command &&
      folded(
        'Repeat it with curl',
        fits ? fence(command, 'bash') : '_The command is too long to show here. It is in `report.html`._',
      ),
  );
}

function message(page: Page, first: string, parts: { headers: readonly HeaderLine[]; body?: Value }): string {
  const { headers, body } = parts;
  const lines = [first, ...headers.slice(0, MAX_HEADERS).map(([name, value]) => `${name}: ${value}`)];
  const text = body === undefined || body === null ? '' : bodyText(body);
  return blocks(
    fence(lines.map((line) => cut(line, page.detail.text)).join('\n'), 'http'),
    more(headers.length - MAX_HEADERS, 'header'),
    text && fence(cut(text, page.detail.body), typeof body === 'string' ? 'text' : 'json'),
    more(text.length - page.detail.body, 'character'),
  );
}
