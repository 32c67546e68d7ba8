import type { Command } from 'commander';

export function addBrowserCommands(_program: Command): void {}
