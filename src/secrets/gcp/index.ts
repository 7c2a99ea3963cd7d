import './silence';

export { readSecret } from './secret-manager';
export { readAccessToken, readIdToken } from './sign-in';
