// These make Azure's libraries log their traffic, before its tokens are known. They read them as they load, so this module
// is imported before them.
const { DEBUG } = process.env;
delete process.env.AZURE_LOG_LEVEL;
delete process.env.TYPESPEC_RUNTIME_LOG_LEVEL;
delete process.env.DEBUG;

/** A flow may have its own use for this one. */
export function restoreDebugVariable(): void {
  if (DEBUG !== undefined) process.env.DEBUG = DEBUG;
}
