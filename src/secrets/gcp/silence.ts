// With this variable set, Google's libraries print every token and payload, before they are known as secret.
// They read it as they load, so this module is imported before them.
delete process.env.GOOGLE_SDK_NODE_LOGGING;

export {};
