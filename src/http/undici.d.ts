// undici's entry point loads fetch, caches, mocks and more. These two modules are all that we use.

declare module 'undici/lib/dispatcher/client.js' {
  export { Client as default } from 'undici/index.js';
}

declare module 'undici/lib/web/websocket/websocket.js' {
  export { WebSocket } from 'undici/index.js';
}
