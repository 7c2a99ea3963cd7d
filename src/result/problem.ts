import type { Fault } from '../problem/fault';
import type { Span } from '../problem/source';
import type { Excerpt, Place, Problem } from './types';

export function placeOf({ file, start }: Span): Place {
  const { line, column } = file.position(start);
  return { file: file.path, line, column };
}

export function excerptOf(span: Span): Excerpt {
  const { line, column } = span.file.position(span.start);
  const text = span.file.lineText(line);
  return { text, start: column - 1, end: Math.min(text.length, column - 1 + span.end - span.start) };
}

export function problemOf({ kind, message, hint, span }: Fault): Problem {
  return { kind, message, hint, place: span && placeOf(span), excerpt: span && excerptOf(span) };
}
