// The Action and the command share one bundle, and each loads only its own shell.

export async function action(): Promise<void> {
  await (await import('./action/main')).main();
}

export async function cli(): Promise<void> {
  await (await import('./cli/main')).main(process.argv.slice(2));
}
