export { SECRET_PROVIDERS } from './providers';
export { checkReference } from './reference';
export { createSecrets } from './resolver';
export { checkSecretSettings } from './settings';
export type * from './types';
