import type { Command } from 'commander';

export function addSparkCommands(_program: Command): void {}
