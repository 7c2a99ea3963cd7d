export { readSecret } from './key-vault';
