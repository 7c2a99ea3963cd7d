export { check, evaluate, evaluateCondition, evaluateHole, renderText } from './evaluate';
export { loadLibraries } from './libraries';
export { parseExpression, parseTemplate } from './parse';
export { RESERVED_NAMES } from './syntax/callees';
export { unknownNameHint } from './syntax/slips';
export { formatDuration, parseDuration } from './time/duration';
export type * from './types';
