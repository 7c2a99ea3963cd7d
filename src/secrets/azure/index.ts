import { restoreDebugVariable } from './silence';

export { readSecret } from './key-vault';

restoreDebugVariable();
