export { parseAllowedHosts } from './allowed-hosts';
export { createHttpClient } from './client';
export { sniffContentType } from './content-type';
export { createCookieJar } from './cookies';
export { encodeMultipart, type Part } from './multipart';
export { isLoopback, proxyFor } from './proxy';
export type * from './types';
